package dev.autoapi.sample.accounts;

import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Tells AutoAPI where the public key is. As a source of settings, it has made the key before anything needs it. */
public class KeyLocation implements ConfigSource {

    private static final String SETTING = "mp.jwt.verify.publickey.location";

    private final String location = KeyFolder.open().publicKeyFile().toString();

    @Override
    public Set<String> getPropertyNames() {
        return Set.of(SETTING);
    }

    @Override
    public @Nullable String getValue(String name) {
        return name.equals(SETTING) ? location : null;
    }

    @Override
    public String getName() {
        return "the bookshop's keys";
    }
}
