package dev.autoapi.tck.model.house.admin;

import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;
import jakarta.ws.rs.GET;

/** Beans with no marker, which only the builder publishes. */
public interface Admin {

    record Options(boolean dry) {}

    record Item(String name) {}

    @Dependent
    class StockFacade {

        public String importItem(Item item, Options options) {
            return item.name() + " " + options.dry();
        }

        public int countAll() {
            return 4;
        }

        public void wipe() {}
    }

    @Dependent
    class StockRepository {

        public int get() {
            return 0;
        }
    }

    @Dependent
    @PermitAll
    class LegacyBookService {

        public String getAllAsync(long id, Item filter) {
            return id + " " + filter.name();
        }

        @GET
        public String ping() {
            return "pong";
        }
    }

    @Dependent
    @PermitAll
    class LegacyShelfService {

        public String getAll(Item filter) {
            return filter.name();
        }
    }
}
