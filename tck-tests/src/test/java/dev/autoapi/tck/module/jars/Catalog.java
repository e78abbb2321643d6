package dev.autoapi.tck.module.jars;

import dev.autoapi.BusinessException;
import dev.autoapi.Caller;
import dev.autoapi.PermissionChecker;
import dev.autoapi.RemoteService;
import dev.autoapi.RequiresPermission;
import dev.autoapi.model.ApiBuilder;
import dev.autoapi.model.ModuleInfo;
import dev.autoapi.model.ServiceConvention;
import dev.autoapi.model.ServiceModel;
import dev.autoapi.tck.module.host.Feature;
import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A module that brings one of everything. */
public final class Catalog {

    @ApplicationScoped
    public static class Startup extends NotingStartup {

        @Override
        public void configure(ApiBuilder api) {
            api.inPackage("dev.autoapi.tck.module").serviceNames(service -> service.name() + "s");
        }

        @Override
        public void start(Context module) {
            super.start(module);
            module.executor().scheduleWithFixedDelay(this::index, 0, 1, TimeUnit.MILLISECONDS);
        }

        private void index() {
            try {
                journal.note("indexing on " + Thread.currentThread().getName());
                TimeUnit.HOURS.sleep(1);
            } catch (InterruptedException stopped) {
                journal.note("indexing ended");
            }
        }
    }

    @RemoteService
    public static class ItemAppService {

        @Inject
        @ConfigProperty(name = "catalog.title")
        String title;

        @PermitAll
        public String getTitle() {
            return title;
        }

        @PermitAll
        public void reserve(
                @Max(value = 3, message = "{catalog.many}") int count,
                @Min(value = 1, message = "{catalog.few}") int days,
                String reason) {
            throw new BusinessException("Catalog:" + reason, "No.");
        }

        @RequiresPermission("catalog:costs")
        public int getCosts() {
            return 12;
        }
    }

    @Dependent
    public static class Search implements Feature {}

    @Dependent
    public static class Buyers implements PermissionChecker {
        @Override
        public boolean grants(Caller caller, String permission) {
            return permission.startsWith("catalog:") && caller.name().equals("ada");
        }
    }

    @Dependent
    public static class VersionOfTheModule implements ServiceConvention {
        @Override
        public void apply(ServiceModel service) {
            service.attachment(ModuleInfo.class)
                    .filter(module -> module.systemName().equals("Catalog"))
                    .ifPresent(module -> service.group(service.group() + " " + module.version()));
        }
    }
}
