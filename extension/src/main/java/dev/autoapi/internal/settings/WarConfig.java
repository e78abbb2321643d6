package dev.autoapi.internal.settings;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Finds a WAR's configuration. Payara has one for a whole EAR, which leaves out the files inside its WARs. */
public final class WarConfig {

    private static final String FILE = "META-INF/microprofile-config";

    private WarConfig() {}

    /** Returns the server's configuration, with those of the WAR's files that it lacks laid just over the EAR's. */
    public static Config of(ClassLoader war) {
        Config config = ConfigProvider.getConfig(war);
        List<ConfigSource> sources = new ArrayList<>();
        config.getConfigSources().forEach(sources::add);
        List<SettingsFile> missed = missed(war, FILE + ".properties", ConfigSource.DEFAULT_ORDINAL + 1, sources);
        if (missed.isEmpty()) {
            return config;
        }
        sources.addAll(missed);
        build(war, sources)
                .getOptionalValue(Config.PROFILE, String.class)
                .ifPresent(profile -> sources.addAll(
                        missed(war, FILE + "-" + profile + ".properties", ConfigSource.DEFAULT_ORDINAL + 2, sources)));
        return build(war, sources);
    }

    private static Config build(ClassLoader war, List<ConfigSource> sources) {
        return ConfigProviderResolver.instance()
                .getBuilder()
                .forClassLoader(war)
                .withSources(sources.toArray(ConfigSource[]::new))
                .build();
    }

    private static List<SettingsFile> missed(ClassLoader war, String name, int ordinal, List<ConfigSource> known) {
        try {
            List<SettingsFile> missed = new ArrayList<>();
            for (URL url : Collections.list(war.getResources(name))) {
                var file = new SettingsFile(url.toString(), read(url), ordinal);
                if (known.stream().noneMatch(file::isIn)) {
                    missed.add(file);
                }
            }
            return missed;
        } catch (IOException e) {
            throw new UncheckedIOException(name + " cannot be read", e);
        }
    }

    private static Properties read(URL url) throws IOException {
        URLConnection connection = url.openConnection();
        // A cached JAR would stay open after undeployment.
        connection.setUseCaches(false);
        try (var text = new InputStreamReader(connection.getInputStream(), UTF_8)) {
            var values = new Properties();
            values.load(text);
            return values;
        }
    }

    private record SettingsFile(String name, Properties values, int ordinal) implements ConfigSource {

        /** Servers differ in the encoding that they assume, so only ASCII is compared. */
        boolean isIn(ConfigSource source) {
            return getPropertyNames().stream().filter(SettingsFile::isAscii).allMatch(key -> {
                String ours = values.getProperty(key);
                String theirs = source.getValue(key);
                return theirs != null && (ours.equals(theirs) || !isAscii(ours));
            });
        }

        private static boolean isAscii(String text) {
            return US_ASCII.newEncoder().canEncode(text);
        }

        @Override
        public Set<String> getPropertyNames() {
            return values.stringPropertyNames();
        }

        @Override
        public @Nullable String getValue(String key) {
            return values.getProperty(key);
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public int getOrdinal() {
            return values.containsKey(CONFIG_ORDINAL) ? ConfigSource.super.getOrdinal() : ordinal;
        }
    }
}
