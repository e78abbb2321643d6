package dev.autoapi.tck.input.configured;

import dev.autoapi.RemoteService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.HeaderParam;
import java.util.List;

@RemoteService
@Dependent
public class StockAppService {

    public record Code(String value) {}

    public record Item(
            long itemId,
            @Size(max = 5) String shelfMark,
            @JsonbTypeAdapter(CodeText.class) Code code,
            List<Long> related) {}

    @ApplicationScoped
    public static class Setup {
        @Produces
        JsonbConfig config() {
            return new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES);
        }

        public String prefix() {
            return "code:";
        }
    }

    public static class CodeText implements JsonbAdapter<Code, String> {
        @Inject
        Setup setup;

        @Override
        public String adaptToJson(Code code) {
            return setup.prefix() + code.value();
        }

        @Override
        public Code adaptFromJson(String text) {
            return new Code(text.substring(setup.prefix().length()));
        }
    }

    @HeaderParam("X-Depot")
    @Size(max = 3)
    String depot;

    public Item create(Item item) {
        return item;
    }

    public Item getEcho(Item item) {
        return item;
    }

    public String getDepot() {
        return depot;
    }
}
