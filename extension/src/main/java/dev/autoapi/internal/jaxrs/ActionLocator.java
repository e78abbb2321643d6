package dev.autoapi.internal.jaxrs;

import static java.util.Objects.requireNonNull;

import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.http.ExchangeFilter;
import jakarta.servlet.http.HttpServletRequest;

/** The superclass of the one root resource. It leads the runtime to the action that {@link RoutingFilter} picked. */
public abstract class ActionLocator {

    private final ResourceClasses resources;

    protected ActionLocator(ResourceClasses resources) {
        this.resources = resources;
    }

    protected final Object resourceFor(HttpServletRequest request) {
        Exchange exchange = requireNonNull(Exchange.find(request));
        exchange.servletRequest(ExchangeFilter.behind(request));
        return resources.instantiate(exchange);
    }
}
