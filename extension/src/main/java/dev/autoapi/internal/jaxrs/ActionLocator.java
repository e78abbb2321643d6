package dev.autoapi.internal.jaxrs;

import static java.util.Objects.requireNonNull;

import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.http.ExchangeFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;

/** The superclass of the one root resource. It leads the runtime to the action that {@link RoutingFilter} picked. */
public abstract class ActionLocator implements Feature {

    private final ResourceClasses resources;

    protected ActionLocator(ResourceClasses resources) {
        this.resources = resources;
    }

    /** Jersey warns that it will ignore a singleton that is no provider, though it then uses it as a resource. */
    @Override
    public final boolean configure(FeatureContext context) {
        return true;
    }

    protected final Object resourceFor(HttpServletRequest request) {
        Exchange exchange = requireNonNull(Exchange.find(request));
        exchange.servletRequest(ExchangeFilter.behind(request));
        return resources.instantiate(exchange);
    }
}
