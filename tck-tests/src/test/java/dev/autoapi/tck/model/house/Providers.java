package dev.autoapi.tck.model.house;

import dev.autoapi.RemoteService;
import dev.autoapi.model.ActionModel;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The WAR's own JAX-RS providers. Each leaves a header, so a test sees how often it ran. */
public interface Providers {

    @ApplicationPath("rest")
    class Own extends Application {}

    @Path("own")
    class OwnResource {

        @GET
        public String get() {
            return "own";
        }
    }

    @ApplicationScoped
    class Stamp {

        public String text() {
            return "injection";
        }
    }

    @Provider
    @Dependent
    class Everywhere implements ContainerResponseFilter {

        @Inject
        Stamp stamp;

        @Context
        ResourceInfo resource;

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            response.getHeaders().add("X-Everywhere", stamp.text());
            if (response.getStatus() == 200) {
                String action = ActionModel.of(resource)
                        .map(found -> found.service().type().getSimpleName() + " "
                                + found.method().getName())
                        .orElse("none");
                UriInfo uri = request.getUriInfo();
                response.getHeaders().add("X-Action", action);
                response.getHeaders()
                        .add(
                                "X-Uri",
                                uri.getBaseUri().getPath() + " "
                                        + uri.getPathParameters().get("id"));
            }
        }
    }

    @Provider
    @PreMatching
    class VerbOverride implements ContainerRequestFilter {

        @Override
        public void filter(ContainerRequestContext request) {
            String verb = request.getHeaderString("X-HTTP-Method-Override");
            if (verb != null) {
                request.setMethod(verb);
            }
        }
    }

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    @interface Shouted {}

    @Provider
    @Shouted
    class Shouting implements ReaderInterceptor, WriterInterceptor {

        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
            String body = new String(context.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            context.setInputStream(
                    new ByteArrayInputStream(body.replace("hello", "HELLO").getBytes(StandardCharsets.UTF_8)));
            return context.proceed();
        }

        @Override
        public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
            context.getHeaders().add("X-Shouted", "once");
            context.proceed();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Cached {

        int seconds();

        TimeUnit[] units() default {};

        Class<?> store() default Object.class;
    }

    @Provider
    class Caching implements DynamicFeature {

        @Override
        public void configure(ResourceInfo resource, FeatureContext context) {
            Cached cached = resource.getResourceMethod().getAnnotation(Cached.class);
            if (cached != null) {
                context.register(new CacheHeader(cached));
            }
        }
    }

    class CacheHeader implements ContainerResponseFilter {

        private final Cached cached;

        CacheHeader(Cached cached) {
            this.cached = cached;
        }

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            String text = cached.seconds() + " " + List.of(cached.units()) + " "
                    + cached.store().getSimpleName();
            response.getHeaders().add("X-Cached", text);
        }
    }

    class Added implements ContainerResponseFilter {

        @Inject
        Stamp stamp;

        @Context
        ResourceInfo resource;

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            response.getHeaders()
                    .add(
                            "X-Added",
                            stamp.text() + " "
                                    + ActionModel.of(resource)
                                            .orElseThrow()
                                            .method()
                                            .getName());
        }
    }

    class SoldOut extends RuntimeException {}

    @Provider
    class SoldOutMapper implements ExceptionMapper<SoldOut> {

        @Override
        public Response toResponse(SoldOut failure) {
            return Response.status(410).type("text/plain").entity("sold out").build();
        }
    }

    @RemoteService
    @PermitAll
    class NoteAppService {

        @Cached(seconds = 5, units = TimeUnit.SECONDS, store = String.class)
        public String get(long id) {
            return "note " + id;
        }

        @Shouted
        public String create(Rules.Criteria note) {
            return note.word();
        }

        public void buy() {
            throw new SoldOut();
        }
    }

    @RemoteService
    @PermitAll
    @Shouted
    class CrierAppService {

        public String get() {
            return "oyez";
        }
    }
}
