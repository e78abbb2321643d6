package dev.autoapi.tck.module.host;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;

@RemoteService
@PermitAll
public class HostAppService {

    @Inject
    Journal journal;

    @Inject
    Instance<Feature> features;

    public List<String> getJournal() {
        return journal.entries();
    }

    public List<String> getFeatures() {
        return features.stream().map(Feature::name).sorted().toList();
    }

    public String getSetting(String key) {
        return ConfigProvider.getConfig().getOptionalValue(key, String.class).orElse("unset");
    }
}
