package dev.autoapi.tck.stress.twin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;

/** A WAR without AutoAPI that uses the same parts of the server: CDI, JAX-RS, JSON-B, validation and events. */
@ApplicationPath("api")
public class Twin extends Application {

    /** Has one instance for as long as its class loader lives, which a heap histogram shows. */
    public enum Marker {
        ALIVE
    }

    public record Item(@Size(min = 1) String name) {}

    @Path("item")
    @ApplicationScoped
    @Produces(MediaType.APPLICATION_JSON)
    public static class Items {

        static final Marker MARKER = Marker.ALIVE;

        /** Java 17 holds the last class whose record methods it linked. This takes that place from an earlier WAR. */
        private final Map<Item, String> seen = new ConcurrentHashMap<>(Map.of(new Item("tea"), ""));

        @POST
        public Item add(@Valid Item item) {
            seen.putIfAbsent(item, item.toString());
            return item;
        }

        @GET
        @Path("later")
        public CompletionStage<Item> later() {
            return CompletableFuture.completedFuture(new Item("tea"));
        }

        @GET
        @Path("feed")
        @Produces(MediaType.SERVER_SENT_EVENTS)
        public void feed(@Context SseEventSink sink, @Context Sse events) {
            // Left open at undeployment, a feed would make Payara keep this WAR, and so excuse a leak of ours.
            try (sink) {
                sink.send(events.newEvent("tea"));
            }
        }
    }
}
