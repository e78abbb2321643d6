package dev.autoapi.tck.harness;

import dev.autoapi.servers.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.shrinkwrap.api.Archive;

/** Runs the full Payara Server, for the EARs that Payara Micro cannot deploy, in a copy of its stock domain. */
final class PayaraServerContainer extends LocalContainer {

    private final Path home;
    private final ServerLog log;
    private final Thread stopper = new Thread(this::stopDomain);
    private int httpPort;
    private int adminPort;

    PayaraServerContainer(Path home, Path folder, ServerLog log) {
        super(folder);
        this.home = home;
        this.log = log;
    }

    @Override
    public void start() throws LifecycleException {
        Path stock = home.resolve("glassfish/domains/domain1/config");
        try (Stream<Path> files = Files.list(stock)) {
            Path config = Files.createDirectories(folder.resolve("domain1/config"));
            for (Path file : files.toList()) {
                Files.copy(file, config.resolve(file.getFileName()));
            }
            Files.createDirectories(config.resolveSibling("docroot"));
            Files.createSymbolicLink(config.resolveSibling("logs"), log.file().getParent());
            Files.writeString(config.resolve("domain.xml"), confined(Files.readString(stock.resolve("domain.xml"))));
        } catch (IOException e) {
            throw new LifecycleException("Payara Server's domain cannot be made", e);
        }
        Runtime.getRuntime().addShutdownHook(stopper);
        asadmin("start-domain", "--domaindir", folder.toString(), "domain1");
    }

    /** Leaves two listeners, on free loopback ports, and nothing that calls out. */
    private String confined(String domain) throws IOException {
        httpPort = Installation.freePort();
        adminPort = Installation.freePort();
        String listener = "<network-listener address=\"" + Installation.HOST + "\" port=\"";
        return Pattern.compile("<jms-service .*?</jms-service>", Pattern.DOTALL)
                .matcher(domain)
                .replaceAll("")
                .replace("<network-listener port=\"8080", listener + httpPort)
                .replace("<network-listener port=\"4848", listener + adminPort)
                .replace("<network-listener port=\"8181", "<network-listener enabled=\"false\" port=\"8181")
                .replace("address=\"0.0.0.0\"", "enabled=\"false\" address=\"" + Installation.HOST + "\"")
                .replace(";AUTO_SERVER=TRUE", "")
                .replace("<hazelcast-config-specific-configuration>", """
                        <phone-home-runtime-configuration enabled="false"/>
                        <jms-service type="DISABLED"/>
                        <hazelcast-config-specific-configuration enabled="false">""")
                .replace("-Xmx512m", String.join("</jvm-options><jvm-options>", Server.JVM_OPTIONS));
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
        try {
            asadmin(
                    "--port",
                    Integer.toString(adminPort),
                    "deploy",
                    export(archive).toString());
        } catch (AssertionError refused) {
            throw new DeploymentException(refused.getMessage());
        }
        return listeningOn(httpPort);
    }

    @Override
    public void undeploy(Archive<?> archive) {
        asadmin("--port", Integer.toString(adminPort), "undeploy", nameOf(archive));
    }

    @Override
    public void stop() {
        Runtime.getRuntime().removeShutdownHook(stopper);
        stopDomain();
    }

    private void stopDomain() {
        asadmin("stop-domain", "--kill", "--domaindir", folder.toString(), "domain1");
    }

    private void asadmin(String... arguments) {
        String script = File.separatorChar == '/' ? "bin/asadmin" : "bin/asadmin.bat";
        var command = new ArrayList<>(List.of(home.resolve(script).toString(), "--host", Installation.HOST));
        command.addAll(List.of(arguments));
        Command.run(folder, command);
    }
}
