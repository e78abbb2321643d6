package dev.autoapi.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.internal.failure.Refusal;
import dev.autoapi.internal.http.Exchange;
import jakarta.json.bind.Jsonb;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what a service returned into the answer. */
public final class ResultWriter {

    private final Jsonb jsonb;

    public ResultWriter(Jsonb jsonb) {
        this.jsonb = jsonb;
    }

    public Response write(@Nullable Object result, Exchange exchange) {
        if (result instanceof Response own) {
            return own;
        } else if (result instanceof Optional<?> optional) {
            return write(optional.orElseThrow(() -> new Refusal(404, "Nothing was found.")), exchange);
        }
        return result == null
                ? Response.noContent().build()
                : Response.ok(jsonb.toJson(result).getBytes(UTF_8), MediaType.APPLICATION_JSON_TYPE)
                        .build();
    }
}
