package dev.autoapi;

import dev.autoapi.model.ActionModel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The CDI event that follows each call that passed its access check. It is fired only in an application that observes
 * it. AutoAPI implements this interface, and may add methods to it.
 *
 * <pre>
 * void record(&#64;ObservesAsync AuditEvent call) {
 *     trail.add(call.caller(), call.action().toString(), call.outcome(), call.duration());
 * }
 * </pre>
 */
public interface AuditEvent {

    /** How a call ended. */
    enum Outcome {
        SUCCEEDED,
        /** For a reason that the caller is told: bad input, a broken business rule, nothing found. */
        REFUSED,
        /** By the server's fault. */
        FAILED
    }

    ActionModel action();

    /** Returns the caller's name, which is empty for an anonymous one. */
    String caller();

    Outcome outcome();

    /** Returns what was thrown, without its container's wrappers. */
    Optional<Throwable> failure();

    /** Returns the time until the result was there. Writing it, and so the flow of a stream, is not counted. */
    Duration duration();

    Optional<String> correlationId();

    /** Returns the method's arguments if {@code autoapi.audit.arguments} is true and they were valid, else none. */
    List<@Nullable Object> arguments();
}
