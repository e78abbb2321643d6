package dev.autoapi.tck.stress.shop;

import dev.autoapi.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.ext.Provider;

/** Names the caller on the thread that writes the answer, which for a stage is not the request's. */
@Provider
@ApplicationScoped
public class CallerHeader implements ContainerResponseFilter {

    @Inject
    Caller caller;

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        String name;
        try {
            name = caller.name();
        } catch (ContextNotActiveException e) {
            name = "";
        }
        response.getHeaders().putSingle("X-Caller", name);
    }
}
