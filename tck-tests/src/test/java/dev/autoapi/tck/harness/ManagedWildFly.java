package dev.autoapi.tck.harness;

import dev.autoapi.servers.Installation;
import dev.autoapi.servers.WildFly;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.arquillian.core.api.Injector;
import org.jboss.as.arquillian.container.managed.ManagedContainerConfiguration;
import org.jboss.as.arquillian.container.managed.ManagedDeployableContainer;

/** Sets up WildFly's own Arquillian adapter. */
final class ManagedWildFly {

    private ManagedWildFly() {}

    static ManagedDeployableContainer container(Path folder, Injector injector) throws IOException {
        WildFly wildFly = WildFly.prepare(folder, Installation.freePort());
        var configuration = new ManagedContainerConfiguration();
        configuration.setJbossHome(wildFly.home().toString());
        configuration.setJavaHome(System.getProperty("java.home"));
        configuration.setYamlConfiguration(wildFly.yaml().toString());
        configuration.setJavaVmArguments(Stream.concat(Server.JVM_OPTIONS.stream(), wildFly.properties().stream())
                .map(option -> option.contains(" ") ? '"' + option + '"' : option)
                .collect(Collectors.joining(" ")));
        configuration.setManagementAddress(Installation.HOST);
        configuration.setManagementPort(wildFly.managementPort());
        configuration.setStartupTimeoutInSeconds(150);
        configuration.setConnectionTimeout(30_000);
        configuration.setEnableAssertions(false);
        configuration.setOutputToConsole(false);
        configuration.validate();

        ManagedDeployableContainer container = injector.inject(new ManagedDeployableContainer());
        container.setup(configuration);
        return container;
    }
}
