package dev.autoapi.internal.builtin;

import dev.autoapi.internal.http.Exchange;
import jakarta.ws.rs.core.Response;

/** One of AutoAPI's own endpoints. It is called after the access check, and may throw a refusal. */
@FunctionalInterface
public interface BuiltIn {
    Response answer(Exchange exchange);
}
