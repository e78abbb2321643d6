package dev.autoapi;

import dev.autoapi.model.ActionModel;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * A CDI bean that wraps calls, after their access check and before their input is read. A lower {@code @Priority} is
 * further out; one with none is innermost. {@link Wraps} says which actions it wraps.
 *
 * <pre>
 * &#64;ApplicationScoped
 * public class Timing implements Middleware {
 *     public CompletionStage&lt;?&gt; invoke(Call call) {
 *         long start = System.nanoTime();
 *         return call.proceed().whenComplete((result, failure) -&gt;
 *                 call.addResponseHeader("Server-Timing", "call;dur=" + (System.nanoTime() - start) / 1e6));
 *     }
 * }
 * </pre>
 */
@FunctionalInterface
public interface Middleware {

    /** The priority of the built-in middleware that gives each call its correlation id. */
    int CORRELATION = 100;

    /** The priority of the built-in middleware that fires each {@link AuditEvent}. */
    int AUDIT = 200;

    /**
     * Wraps one call.
     *
     * @return the outcome, which is answered as the service's own would be: a failure, a value of the action's result
     *     type, or a {@code jakarta.ws.rs.core.Response}
     */
    CompletionStage<?> invoke(Call call) throws Exception;

    /** One call, as one middleware sees it. AutoAPI implements this interface, and may add methods to it. */
    interface Call {

        ActionModel action();

        /** Returns the caller whom the access check admitted. */
        Caller caller();

        /** Returns the request. Its body is for the action to read. */
        ContainerRequestContext request();

        /** Returns the decoded values of the path's variables. */
        Map<String, String> pathValues();

        /** Returns the method's arguments. There are none until {@link #proceed} has read and validated them. */
        List<@Nullable Object> arguments();

        /** Returns the id under which a failure of this call is logged and reported. */
        Optional<String> correlationId();

        /** Sets that id: up to 128 ASCII letters, digits and {@code - _ . : = + /}. */
        void correlationId(String id);

        /** Adds a header to the answer, whether that is a result or an error. Its value must be printable ASCII. */
        void addResponseHeader(String name, String value);

        /**
         * Runs the rest of the chain and the service. Call it at most once, on the thread of {@code invoke} and before
         * that returns.
         *
         * @return the result, or the failure without its container's wrappers. It is complete already unless the
         *     service or a later middleware is asynchronous.
         */
        CompletionStage<@Nullable Object> proceed();
    }
}
