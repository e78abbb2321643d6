package dev.autoapi.tck.routing.rooted;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;

/** A WAR whose own JAX-RS application takes every path, and whose only bean is a service. */
public interface Rooted {

    @ApplicationPath("/")
    class Everything extends Application {}

    @Path("api/own")
    class Own {

        @GET
        @Produces("text/plain")
        public String get() {
            return "own";
        }
    }

    @RemoteService
    class ClockService {

        @PermitAll
        public int getHour() {
            return 12;
        }

        public int getMinute() {
            return 0;
        }
    }
}
