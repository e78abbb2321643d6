package dev.autoapi.servers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One run of Payara Micro.
 *
 * @param jar the server
 * @param arguments what its main class is given
 */
public record PayaraMicro(Path jar, List<String> arguments) {

    /** Describes a run that keeps its files in an empty base folder. */
    public static PayaraMicro prepare(Path base, int httpPort) throws IOException {
        return new PayaraMicro(
                Installation.download("payara"),
                List.of(
                        "--noHazelcast",
                        "--disablephonehome",
                        "--port",
                        Integer.toString(httpPort),
                        "--rootDir",
                        base.resolve("domain").toString(),
                        "--prebootcommandfile",
                        Installation.setUp("payara/pre-boot.txt").toString(),
                        "--logProperties",
                        Installation.setUp("payara/logging.properties").toString()));
    }

    /** Returns the launcher of the JVM that it runs on. Payara 7 needs a newer one than the build does. */
    public static String java() {
        String jdk = System.getProperty("tck.payara-jdk", "");
        return jdk.isEmpty() ? Installation.java() : Path.of(jdk, "bin", "java").toString();
    }

    /** Returns the command that starts the server with a WAR deployed. */
    public List<String> commandToRun(Path war) {
        var command = new ArrayList<>(List.of(java()));
        command.addAll(Installation.QUICK_JVM);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(arguments);
        command.addAll(List.of("--deploy", war.toString()));
        return command;
    }
}
