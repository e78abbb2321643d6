package dev.autoapi.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.BusinessException;
import dev.autoapi.internal.failure.Refusal;
import dev.autoapi.internal.http.Exchange;
import jakarta.json.Json;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.lang.System.Logger.Level;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns any failure into an answer that gives nothing internal away. */
public final class ErrorAnswers {

    private static final System.Logger LOG = System.getLogger("dev.autoapi");

    public Response answer(Throwable failure, @Nullable Exchange exchange) {
        Refusal refusal = refusalFor(failure);
        var errors = Json.createArrayBuilder();
        refusal.errors()
                .forEach(error -> errors.add(
                        Json.createObjectBuilder().add("field", error.field()).add("message", error.message())));
        var problem = Json.createObjectBuilder()
                .add("type", "about:blank")
                .add("status", refusal.status())
                .add("detail", refusal.detail())
                .add("errors", errors);
        var response = Response.status(refusal.status())
                .type("application/problem+json")
                .entity(problem.build().toString().getBytes(UTF_8));
        refusal.headers().forEach((name, values) -> values.forEach(value -> response.header(name, value)));
        return response.build();
    }

    private static Refusal refusalFor(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        } else if (failure instanceof BusinessException business) {
            return new Refusal(422, String.valueOf(business.getMessage()));
        } else if (failure instanceof WebApplicationException web) {
            return new Refusal(web.getResponse().getStatus(), "The request was not answered.");
        }
        UUID id = UUID.randomUUID();
        LOG.log(Level.ERROR, "Error " + id, failure);
        return new Refusal(500, "The call failed. The server's log has the error " + id + ".");
    }
}
