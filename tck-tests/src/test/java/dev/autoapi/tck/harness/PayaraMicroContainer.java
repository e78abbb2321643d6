package dev.autoapi.tck.harness;

import dev.autoapi.servers.Installation;
import dev.autoapi.servers.PayaraMicro;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.shrinkwrap.api.Archive;

/** Keeps one Payara Micro process for all deployments. Payara's own adapter starts a new one for each. */
final class PayaraMicroContainer extends LocalContainer implements FolderContainer {

    private final ServerLog log;
    private Process process;
    private int port;

    PayaraMicroContainer(Path folder, ServerLog log) {
        super(folder);
        this.log = log;
    }

    @Override
    public void start() throws LifecycleException {
        try {
            port = Installation.freePort();
            PayaraMicro payara = PayaraMicro.prepare(folder, port);
            var command = new ArrayList<>(List.of(PayaraMicro.java()));
            command.addAll(Server.JVM_OPTIONS);
            command.addAll(List.of("-jar", consoleJar(payara.jar()).toString()));
            command.addAll(payara.arguments());
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(log.file().toFile())
                    .start();
            awaitAnswer();
        } catch (IOException | DeploymentException e) {
            throw new LifecycleException("Payara Micro did not start", e);
        }
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
        return deploy(archive, export(archive));
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> archive, Path content) throws DeploymentException {
        String name = nameOf(archive);
        run("deploy", "--name=" + name, "--contextroot=/" + name, content.toString());
        return listeningOn(port);
    }

    @Override
    public void undeploy(Archive<?> archive) throws DeploymentException {
        run("undeploy", nameOf(archive));
    }

    /** Its files are thrown away, so there is nothing to gain from undeploying each application first. */
    @Override
    public void stop() {
        process.destroyForcibly().onExit().join();
    }

    private void run(String... command) throws DeploymentException {
        try {
            var commands = new DataOutputStream(process.getOutputStream());
            commands.writeUTF(String.join("\n", command));
            commands.flush();
            awaitAnswer();
        } catch (IOException e) {
            throw new IllegalStateException("Payara Micro has stopped", e);
        }
    }

    private void awaitAnswer() throws IOException, DeploymentException {
        var answers = new DataInputStream(process.getInputStream());
        boolean succeeded = answers.readBoolean();
        String output = new String(answers.readNBytes(answers.readInt()), StandardCharsets.UTF_8);
        if (!succeeded) {
            throw new DeploymentException(output);
        }
    }

    /** Packs the console alone, so that the server sees no other test class, with the server's own manifest. */
    private Path consoleJar(Path payara) throws IOException {
        Manifest manifest;
        try (var server = new JarFile(payara.toFile())) {
            manifest = server.getManifest();
        }
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, PayaraConsole.class.getName());
        manifest.getMainAttributes()
                .put(Attributes.Name.CLASS_PATH, payara.toUri().toString());
        String entry = PayaraConsole.class.getName().replace('.', '/') + ".class";
        Path jar = folder.resolve("console.jar");
        try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                var console = PayaraConsole.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            console.transferTo(out);
        }
        return jar;
    }
}
