package dev.autoapi.tck.results.plain;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** What happened inside the server, and the gates that tests open, each under the ticket of one test. */
@ApplicationScoped
public class Diary {

    private final Map<String, List<String>> notes = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Void>> gates = new ConcurrentHashMap<>();

    public List<String> notes(String ticket) {
        return notes.computeIfAbsent(ticket, key -> new CopyOnWriteArrayList<>());
    }

    public CompletableFuture<Void> gate(String ticket) {
        return gates.computeIfAbsent(ticket, key -> new CompletableFuture<Void>().orTimeout(50, TimeUnit.SECONDS));
    }
}
