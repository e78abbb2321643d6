package dev.autoapi.benchmarks.apps;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.Valid;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.eclipse.microprofile.auth.LoginConfig;

/** The parts of the hand-written twins. The resource is application-scoped, which spares it an instance per call. */
public interface Twin {

    @ApplicationPath("api")
    class Api extends Application {}

    @ApplicationPath("api")
    @ApplicationScoped
    @LoginConfig(authMethod = "MP-JWT")
    @jakarta.annotation.security.DeclareRoles("reader")
    class SecuredApi extends Application {}

    @ApplicationScoped
    @Path("app/book")
    @Produces(MediaType.APPLICATION_JSON)
    class BookResource {

        @GET
        @Path("{id}")
        public Catalog.Book get(@PathParam("id") long id) {
            return Catalog.get(id);
        }

        @GET
        public List<Catalog.Book> getList() {
            return Catalog.BOOKS;
        }

        @POST
        @Consumes(MediaType.APPLICATION_JSON)
        public Catalog.Book create(@Valid Catalog.NewBook input) {
            return Catalog.create(input);
        }

        @GET
        @Path("{id}/draft")
        @RolesAllowed("reader")
        public Catalog.Book getDraft(@PathParam("id") long id) {
            return Catalog.get(id);
        }
    }

    @Provider
    @Produces(MediaType.APPLICATION_JSON)
    class ReusedJsonb implements ContextResolver<Jsonb> {

        private final Jsonb jsonb = JsonbBuilder.create();

        @Override
        public Jsonb getContext(Class<?> type) {
            return jsonb;
        }
    }
}
