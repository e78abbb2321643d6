package dev.autoapi.client;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.ProcessingException;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets the server's routes, once. Where the server keeps them to itself, there are none and the convention applies. */
final class RouteSource {
    static final String NO_ROUTES = "{\"routes\":[]}";

    private static final System.Logger LOG = System.getLogger("dev.autoapi");
    private static final String PATH = "/api/autoapi/routes";

    private final Transport transport;
    private final Codec codec;
    private volatile @Nullable List<ServerRoute> known;

    /** The credentials that were refused. Others may get further, so a call that has others asks again. */
    private @Nullable String refused;

    RouteSource(Transport transport, Codec codec, @Nullable String saved) {
        this.transport = transport;
        this.codec = codec;
        if (saved != null) {
            known = parse(saved)
                    .orElseThrow(
                            () -> new IllegalArgumentException("The saved routes are not the JSON of " + PATH + "."));
        }
    }

    /** Returns the same list for as long as nothing new is learned. */
    List<ServerRoute> routes(Map<String, String> headers) {
        List<ServerRoute> routes = known;
        return routes != null ? routes : ask(headers);
    }

    private synchronized List<ServerRoute> ask(Map<String, String> headers) {
        String credentials = headers.getOrDefault("Authorization", "");
        if (known != null || credentials.equals(refused)) {
            return Objects.requireNonNullElse(known, List.of());
        }
        var request = new Request(HttpMethod.GET, PATH, List.of(Map.entry("Accept", "application/json")), null);
        try (Answer answer = transport.send(request, headers)) {
            int status = answer.status();
            String text = answer.text();
            if (status == 200) {
                List<ServerRoute> routes = parse(text)
                        .orElseThrow(() -> new ProcessingException(request + " did not answer with routes."));
                known = routes;
                return routes;
            } else if (status != 401 && status != 403 && status != 404) {
                throw ErrorAnswer.of(status, codec.parse(text)).toException(request.toString());
            }
            if (refused == null) {
                LOG.log(
                        Level.WARNING,
                        request + " answered " + status + ", so the client goes by the naming convention. If the"
                                + " server's conventions change routes, give the client saved routes(...)."
                                + " If not, say conventionalRoutes().");
            }
            refused = credentials;
            return List.of();
        }
    }

    private Optional<List<ServerRoute>> parse(String json) {
        return codec.parse(json) instanceof JsonObject whole && whole.get("routes") instanceof JsonArray routes
                ? Optional.of(routes.getValuesAs(JsonObject.class).stream()
                        .map(ServerRoute::of)
                        .toList())
                : Optional.empty();
    }
}
