package dev.autoapi.internal.call;

import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.wire.ErrorAnswers;
import dev.autoapi.internal.wire.ResultWriter;
import dev.autoapi.model.ActionModel;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** An action with everything that was worked out for it at deployment. */
public record Endpoint(ActionModel action, Invocation invocation, ResultWriter results, ErrorAnswers errors) {

    /**
     * Answers on this thread, waiting for a result that is not there yet.
     *
     * @throws Throwable a failure that one of the application's exception mappers names
     */
    public Response call(Exchange exchange) throws Throwable {
        try {
            Object result = proceed(exchange);
            return results.write(result instanceof CompletionStage<?> stage ? await(stage) : result, exchange);
        } catch (Throwable failure) {
            Optional<Throwable> mapped = errors.forUsersMapper(failure);
            if (mapped.isPresent()) {
                throw mapped.get();
            }
            return errors.answer(failure, exchange);
        } finally {
            exchange.end();
        }
    }

    private @Nullable Object proceed(Exchange exchange) throws Throwable {
        if (!exchange.isAdmitted()) {
            throw new IllegalStateException("The JAX-RS runtime did not run the access check of " + action);
        }
        return invocation.proceed(exchange);
    }

    /** A stage need not support {@code toCompletableFuture}. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome is taken from the copy.
    private static @Nullable Object await(CompletionStage<?> stage) {
        var copy = new CompletableFuture<@Nullable Object>();
        stage.whenComplete((value, failure) -> {
            if (failure == null) {
                copy.complete(value);
            } else {
                copy.completeExceptionally(failure);
            }
        });
        return copy.join();
    }
}
