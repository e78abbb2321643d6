package dev.autoapi.tck.harness;

import java.nio.file.Path;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.shrinkwrap.api.Archive;

/** A container that can run an exploded WAR where it lies, which Arquillian has no call for. */
interface FolderContainer {

    /** Deploys the folder under the archive's name, by which it is also undeployed. */
    ProtocolMetaData deploy(Archive<?> archive, Path exploded) throws DeploymentException;
}
