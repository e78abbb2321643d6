package dev.autoapi.tck.stress.module;

import dev.autoapi.ModuleStartup;
import dev.autoapi.RemoteService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Min;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A module with scheduled work, a default setting and a text. */
public final class Stock {

    /** Has one instance for as long as its class loader lives, which a heap histogram shows. */
    public enum Marker {
        ALIVE
    }

    public record Shelf(int count, String unit) {}

    @ApplicationScoped
    public static class Startup implements ModuleStartup {

        static final Marker MARKER = Marker.ALIVE;

        @Override
        public void start(Context module) {
            module.executor().scheduleWithFixedDelay(() -> {}, 0, 100, TimeUnit.MILLISECONDS);
        }
    }

    @RemoteService
    public static class ShelfAppService {

        @Inject
        @ConfigProperty(name = "stock.unit")
        String unit;

        public Shelf get(@Min(value = 1, message = "{stock.few}") int count) {
            return new Shelf(count, unit);
        }
    }
}
