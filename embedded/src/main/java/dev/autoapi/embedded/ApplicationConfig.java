package dev.autoapi.embedded;

import io.smallrye.config.PropertiesConfigSource;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;

/** Gives one application its own MicroProfile Config. */
final class ApplicationConfig {

    // Above system properties (400): what the code asks for is what it gets.
    private static final int SETTINGS_ORDINAL = 500;

    private ApplicationConfig() {}

    static void register(Map<String, String> settings, ClassLoader loader, Teardown teardown) {
        ConfigProviderResolver resolver = ConfigProviderResolver.instance();
        Config config = resolver.getBuilder()
                .forClassLoader(loader)
                .addDefaultSources()
                .addDiscoveredSources()
                .addDiscoveredConverters()
                .withSources(new PropertiesConfigSource(settings, "EmbeddedServer", SETTINGS_ORDINAL))
                .build();
        resolver.registerConfig(config, loader);
        teardown.add(() -> resolver.releaseConfig(config));
    }
}
