package dev.autoapi.tck.routing.guest;

import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import java.util.Set;

/** A WAR that already has JAX-RS applications, and services with no marker. */
public interface Host {

    @ApplicationPath("api")
    class Scanning extends Application {}

    @ApplicationPath("rest")
    class Listing extends Application {

        @Override
        public Set<Class<?>> getClasses() {
            return Set.of(Own.class);
        }
    }

    @Path("own")
    class Own {

        @GET
        @Produces("text/plain")
        public String get() {
            return "own";
        }
    }

    @Path("app/shadowed")
    class Shadowed {

        @GET
        public String get() {
            return "the WAR's, outside our checks";
        }
    }

    @Dependent
    @PermitAll
    class ReadingListAppService {

        public String findByTitle(String title, long pages, double price, int copies) {
            String local = "findByTitle";
            return local + " " + title + " " + pages + " " + price + " " + copies;
        }

        public String getTopTen(long id) {
            return "getTopTen " + id;
        }

        @DenyAll
        @GET
        @Path("closed")
        public String closed() {
            return "never";
        }
    }

    @Dependent
    @PermitAll
    class MailService {

        public String get() {
            return "no suffix";
        }
    }
}
