package dev.autoapi.tck.harness;

import jakarta.ws.rs.ProcessingException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Keeps the answers that the suite gets, so that its last test can hold them against their descriptions. */
public final class Recording {
    private static final int LARGEST = 100_000;
    private static final Map<URI, Queue<Entry>> ENTRIES = new ConcurrentHashMap<>();

    /** An answer, with its request's verb and its path from the context root. */
    public record Entry(String verb, String path, Reply reply) {}

    /** An application's name, its {@code openapi.json}, its {@code client.ts} and its answers. */
    public record Application(String name, String openApi, String typeScript, List<Entry> entries) {}

    private Recording() {}

    static Reply keep(URI application, String verb, String path, Reply reply) {
        if (path.startsWith("/api/") && !path.startsWith("/api/autoapi/") && reply.bytes().length <= LARGEST) {
            ENTRIES.computeIfAbsent(application, first -> new ConcurrentLinkedQueue<>())
                    .add(new Entry(verb, path, reply));
        }
        return reply;
    }

    /** Returns the applications that have answered, still run, and show their description. */
    public static List<Application> applications() {
        return ENTRIES.entrySet().stream()
                .flatMap(recorded -> described(recorded.getKey(), List.copyOf(recorded.getValue())).stream())
                .toList();
    }

    private static Optional<Application> described(URI address, List<Entry> entries) {
        try {
            Reply document = new Call("GET", address, "/api/autoapi/openapi.json").send();
            if (List.of(401, 403, 404).contains(document.status())) {
                return Optional.empty();
            }
            Reply client = new Call("GET", address, "/api/autoapi/client.ts").send();
            return Optional.of(new Application(
                    address.getPath().replace("/", ""),
                    document.hasStatus(200).text(),
                    client.hasStatus(200).text(),
                    entries));
        } catch (ProcessingException serverHasStopped) {
            return Optional.empty();
        }
    }
}
