package dev.autoapi.internal.description;

import dev.autoapi.internal.builtin.BuiltIns;
import dev.autoapi.internal.builtin.Document;
import dev.autoapi.internal.builtin.Documents;
import dev.autoapi.internal.failure.FieldError;
import dev.autoapi.internal.failure.Refusal;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.openapi.Cover;
import dev.autoapi.internal.openapi.OpenApi;
import dev.autoapi.internal.outline.Calls;
import dev.autoapi.internal.outline.Notes;
import dev.autoapi.internal.outline.Outline;
import dev.autoapi.internal.outline.Selection;
import dev.autoapi.internal.typescript.ClientModule;
import dev.autoapi.internal.typescript.Language;
import dev.autoapi.internal.values.Reading;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationModel;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The endpoints that describe one application. Each description is made when it is first asked for. */
public final class Descriptions {
    private final Documents documents = new Documents();
    private final List<ActionModel> actions;
    private final Function<ActionModel, List<String>> middleware;
    private final Selection everything;
    private final Calls calls;
    private final Cover cover;
    private @Nullable Outline outline;

    public Descriptions(
            ApplicationModel model,
            Function<ActionModel, List<String>> middleware,
            Optional<String> defaultVersion,
            Calls calls,
            Cover cover) {
        this.actions = model.actions().stream().filter(ActionModel::described).toList();
        this.everything = Selection.all(model.services(), defaultVersion);
        this.middleware = middleware;
        this.calls = calls;
        this.cover = cover;
    }

    public void addTo(BuiltIns endpoints) {
        add(endpoints, "openapi.json", part -> Document.json(OpenApi.of(outline(), cover, part)));
        add(endpoints, "client.ts", part -> client(part, Language.TYPESCRIPT, "text/plain"));
        add(endpoints, "client.js", part -> client(part, Language.JAVASCRIPT, "text/javascript"));
        endpoints.add("routes", this::routes);
        new Explorer().addTo(endpoints);
    }

    private void add(BuiltIns endpoints, String name, Function<Selection, Document> writer) {
        endpoints.add(name, exchange -> {
            Selection part = selection(exchange);
            return documents
                    .get(List.of(name, part.group(), part.version()), () -> writer.apply(part))
                    .answer(exchange);
        });
    }

    private Document client(Selection part, Language language, String mediaType) {
        return Document.text(ClientModule.of(outline(), part, language), mediaType);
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

    private Selection selection(Exchange exchange) {
        MultivaluedMap<String, String> query = exchange.request().getUriInfo().getQueryParameters();
        return everything.narrowed(only("group", query), only("version", query));
    }

    /** As for any action, the name matches in any case, and a second value is refused rather than dropped. */
    private static @Nullable String only(String name, MultivaluedMap<String, String> query) {
        List<String> values = query.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
        if (values.size() > 1) {
            throw Refusal.invalid(List.of(new FieldError(name, Reading.REPEATED)));
        }
        return values.isEmpty() ? null : values.get(0);
    }

    private synchronized Outline outline() {
        if (outline == null) {
            outline = new Outline(
                    actions.stream()
                            .filter(action -> !Notes.of(action.annotations()).says("hidden"))
                            .toList(),
                    calls);
        }
        return outline;
    }
}
