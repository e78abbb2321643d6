package dev.autoapi.internal.call;

import dev.autoapi.internal.binding.ActionBinder;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.wire.ErrorAnswers;
import dev.autoapi.internal.wire.ResultWriter;
import dev.autoapi.model.ActionModel;
import jakarta.ws.rs.core.Response;

/** An action with everything that was worked out for it at deployment. */
public record Endpoint(
        ActionModel action, ActionBinder binder, Invoker invoker, ResultWriter results, ErrorAnswers errors) {

    public Response call(Exchange exchange) {
        try {
            if (!exchange.isAdmitted()) {
                throw new IllegalStateException("The JAX-RS runtime did not run the access check of " + action);
            }
            return results.write(invoker.invoke(binder.bind(exchange), exchange), exchange);
        } catch (Throwable failure) {
            return errors.answer(failure, exchange);
        } finally {
            exchange.end();
        }
    }
}
