package dev.autoapi.tck.model.house;

import dev.autoapi.RemoteService;
import dev.autoapi.model.ApiBuilder;
import dev.autoapi.model.ApiSetup;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;

/** One route in three versions. */
public interface Versions {

    @RemoteService(name = "price", versions = "1.5", deprecatedVersions = "1")
    @PermitAll
    class OldPrices {

        public String get(long id) {
            return "old";
        }
    }

    @RemoteService(name = "price")
    @PermitAll
    class NewPrices {

        public String get(long id) {
            return "new";
        }

        public String getHistory(long id) {
            return "history";
        }
    }

    @Dependent
    class Setup implements ApiSetup {

        @Override
        public void configure(ApiBuilder api) {
            api.type(NewPrices.class).versions("10");
        }
    }
}
