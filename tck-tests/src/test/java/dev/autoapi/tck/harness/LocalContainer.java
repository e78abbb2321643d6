package dev.autoapi.tck.harness;

import dev.autoapi.servers.Installation;
import java.nio.file.Path;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;

/** An Arquillian container that deploys from files in a folder of its own, and is only ever called from outside. */
abstract class LocalContainer implements DeployableContainer<ContainerConfiguration> {

    final Path folder;

    LocalContainer(Path folder) {
        this.folder = folder;
    }

    @Override
    public Class<ContainerConfiguration> getConfigurationClass() {
        return ContainerConfiguration.class;
    }

    @Override
    public ProtocolDescription getDefaultProtocol() {
        return ProtocolDescription.DEFAULT;
    }

    Path export(Archive<?> archive) {
        Path file = folder.resolve(archive.getName());
        archive.as(ZipExporter.class).exportTo(file.toFile(), true);
        return file;
    }

    static String nameOf(Archive<?> archive) {
        return archive.getName().replaceFirst("\\.[we]ar$", "");
    }

    static ProtocolMetaData listeningOn(int port) {
        return new ProtocolMetaData().addContext(new HTTPContext(Installation.HOST, port));
    }
}
