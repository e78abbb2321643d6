package dev.autoapi.tck.description.library;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.json.bind.annotation.JsonbProperty;

/** Every name here is reserved in JavaScript, or is one that the generated module has a use for. */
@RemoteService
@PermitAll
public class DefaultAppService {
    public record Promise(
            String function, @JsonbProperty("a\"b */") String odd) {}

    public record Response(Promise typeof, Größe größe) {}

    @SuppressWarnings("checkstyle:TypeName") // It is here to be outside ASCII.
    public record Größe(int länge) {}

    public Response delete(String in, String function, String options, String await, Promise client) {
        return new Response(new Promise(in + function + options + await, client.odd()), new Größe(1));
    }

    public String export() {
        return "none";
    }

    @jakarta.ws.rs.Path("export-some")
    public String export(int let) {
        return "some " + let;
    }
}
