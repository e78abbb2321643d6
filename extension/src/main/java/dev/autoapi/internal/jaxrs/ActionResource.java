package dev.autoapi.internal.jaxrs;

import dev.autoapi.internal.call.Endpoint;
import dev.autoapi.internal.http.Exchange;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;

/** The superclass of the generated resource classes, which add only annotations. An instance serves one request. */
public abstract class ActionResource {

    private final Endpoint endpoint;
    private final Exchange exchange;

    protected ActionResource(Endpoint endpoint, Exchange exchange) {
        this.endpoint = endpoint;
        this.exchange = exchange;
    }

    protected final Response answer() throws Throwable {
        return endpoint.call(exchange);
    }

    /** Taking the body as the entity, rather than from the request, is what makes reader interceptors run. */
    protected final Response answer(InputStream body) throws Throwable {
        exchange.body(body);
        return answer();
    }

    protected final void answer(AsyncResponse suspended) {
        endpoint.call(exchange, suspended);
    }

    protected final void answer(AsyncResponse suspended, InputStream body) {
        exchange.body(body);
        answer(suspended);
    }
}
