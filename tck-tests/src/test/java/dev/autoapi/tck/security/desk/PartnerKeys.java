package dev.autoapi.tck.security.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.AppKeys;
import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.ConfigProvider;

@RequestScoped
public class PartnerKeys implements AppKeys {

    @Override
    public Optional<App> find(String appKey) {
        return ConfigProvider.getConfig()
                .getOptionalValue("partner.secret", String.class)
                .filter(secret -> appKey.equals("partner"))
                .map(secret -> new App(secret.getBytes(UTF_8), Set.of("archivist"), Set.of()));
    }
}
