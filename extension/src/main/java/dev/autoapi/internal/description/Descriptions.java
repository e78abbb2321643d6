package dev.autoapi.internal.description;

import dev.autoapi.internal.builtin.BuiltIns;
import dev.autoapi.internal.builtin.Document;
import dev.autoapi.internal.builtin.Documents;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationModel;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;

/** The endpoints that describe one application. */
public final class Descriptions {
    private final Documents documents = new Documents();
    private final List<ActionModel> actions;
    private final Function<ActionModel, List<String>> middleware;

    public Descriptions(ApplicationModel model, Function<ActionModel, List<String>> middleware) {
        this.middleware = middleware;
        this.actions = model.actions().stream().filter(ActionModel::described).toList();
    }

    public void addTo(BuiltIns endpoints) {
        endpoints.add("routes", this::routes);
    }

    private Response routes(Exchange exchange) {
        exchange.addResponseHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        boolean browser = exchange.request().getAcceptableMediaTypes().stream()
                .limit(1)
                .anyMatch(type -> !type.isWildcardType() && type.isCompatible(MediaType.TEXT_HTML_TYPE));
        if (!browser) {
            return documents
                    .get("routes", () -> Document.json(new RouteList(actions, middleware).json()))
                    .answer(exchange);
        }
        String base = Html.baseOf(exchange);
        return documents
                .get(
                        List.of("routes", base),
                        () -> Document.text(new RouteList(actions, middleware).page(base), "text/html"))
                .answer(exchange);
    }
}
