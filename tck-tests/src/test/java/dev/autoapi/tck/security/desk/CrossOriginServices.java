package dev.autoapi.tck.security.desk;

import dev.autoapi.CrossOrigin;
import dev.autoapi.RemoteService;
import dev.autoapi.model.ApplicationModel;
import dev.autoapi.model.CorsPolicy;
import dev.autoapi.model.ModelProvider;
import jakarta.annotation.Priority;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;
import java.time.Duration;
import java.util.List;

/** Services that each get their CORS policy in another way. */
public final class CrossOriginServices {

    private CrossOriginServices() {}

    @RemoteService
    @PermitAll
    @CrossOrigin(origins = "*", credentials = false, maxAgeSeconds = 5)
    public static class Catalogue {
        public void getAll() {}
    }

    @RemoteService
    @PermitAll
    public static class Early {
        public void getAll() {}
    }

    @RemoteService
    @PermitAll
    public static class Late {
        public void getAll() {}
    }

    @Dependent
    @Priority(ModelProvider.CORS - 1)
    public static class Before implements ModelProvider {
        @Override
        public void firstPass(ApplicationModel application) {
            var own = new CorsPolicy(
                    List.of("https://early.example"), List.of("GET"), List.of(), List.of(), Duration.ZERO, false);
            application.services().stream()
                    .filter(service -> service.type() == Early.class)
                    .forEach(service -> service.attach(CorsPolicy.class, own));
        }
    }

    @Dependent
    @Priority(ModelProvider.CORS + 1)
    public static class After implements ModelProvider {
        @Override
        public void firstPass(ApplicationModel application) {
            application.services().stream()
                    .filter(service -> service.type() == Late.class)
                    .forEach(service -> service.attach(
                            CorsPolicy.class,
                            service.attachment(CorsPolicy.class)
                                    .orElseThrow()
                                    .withOrigins(List.of("https://late.example"))));
        }
    }
}
