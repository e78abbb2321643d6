package dev.autoapi.tck.stress;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.ServerProcess;
import dev.autoapi.tck.harness.Sockets;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the server holds at one moment.
 *
 * @param heap the live heap, in MiB
 * @param requestThreads those of the server's pool for requests, which it sizes by demand, up to its own limit
 * @param otherThreads their numbers by name, so that a pool that shrinks after start-up does not hide one that grows
 * @param connections those that callers keep open, of which a client has as many as it has made calls at once
 * @param openFiles the other files, sockets and pipes by name. Selectors are left out: WildFly has one per request thread
 */
record Footprint(
        double heap,
        long requestThreads,
        Map<String, Long> otherThreads,
        long connections,
        Map<String, Long> openFiles) {

    private static final Pattern REQUEST_THREAD =
            Pattern.compile("\"(default task|http-thread-pool|glassfish-web-async|XNIO-\\d+ task)");
    private static final Pattern OUR_THREAD =
            Pattern.compile("^\"(autoapi|module)-|at dev\\.autoapi\\.(internal|tck\\.stress\\.shop)\\.");

    /** A server's timers, pools and caches come and go by about this much while nothing leaks. */
    private static final double HEAP_NOISE = 4;

    private static final int THREAD_NOISE = 8;
    private static final int FILE_NOISE = 8;

    static Footprint now() {
        // Before the collection, which would close a file that was merely forgotten.
        Map<String, Long> files = ServerProcess.openFiles().stream()
                .filter(file -> !file.startsWith("anon_inode:"))
                .collect(groupingBy(file -> file.replaceAll("\\[\\d+]$", ""), HashMap::new, counting()));
        long connections = requireNonNullElse(files.remove(Sockets.OF_CALLER), 0L);
        List<String> threads = ServerProcess.threads();
        long pooled = threads.stream().filter(REQUEST_THREAD.asPredicate()).count();
        Map<String, Long> others = threads.stream()
                .filter(REQUEST_THREAD.asPredicate().negate())
                .collect(groupingBy(thread -> thread.split("\"")[1].replaceAll("\\d+", ""), counting()));
        return new Footprint(ServerProcess.liveHeap(), pooled, others, connections, files);
    }

    /** Returns the threads that AutoAPI started, or that are in its code or the shop's. */
    static List<String> ourThreads() {
        return ServerProcess.threads().stream().filter(OUR_THREAD.asPredicate()).toList();
    }

    /** Returns AutoAPI's temporary files that the server has open. They have no name on disk from then on. */
    static List<String> temporaryFiles() {
        return ServerProcess.openFiles().stream()
                .filter(file -> file.matches(".*/autoapi-\\d+\\.(upload|body).*"))
                .toList();
    }

    /** Returns AutoAPI's temporary files that were left on disk. */
    static List<String> strayFiles() {
        return Stream.of(new File(System.getProperty("java.io.tmpdir")).list())
                .filter(name -> name.matches("autoapi-\\d+\\.(upload|body)"))
                .toList();
    }

    void hasNotGrownSince(Footprint before) {
        assertThat(heap).as("the live heap in MiB").isLessThanOrEqualTo(before.heap + HEAP_NOISE);
        assertThat(added(before.otherThreads, otherThreads)).as("added threads").hasSizeLessThanOrEqualTo(THREAD_NOISE);
        assertThat(added(before.openFiles, openFiles)).as("added files").hasSizeLessThanOrEqualTo(FILE_NOISE);
        assertThat(connections).as("connections of callers").isLessThanOrEqualTo(before.connections + Crowd.WAVE);
    }

    private static List<String> added(Map<String, Long> before, Map<String, Long> after) {
        List<String> added = new ArrayList<>();
        after.forEach((name, count) ->
                added.addAll(Collections.nCopies((int) Math.max(0, count - before.getOrDefault(name, 0L)), name)));
        return added;
    }

    private static long total(Map<String, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.1f MiB live, %d request threads, %d other threads, %d connections of callers, %d other open files",
                heap,
                requestThreads,
                total(otherThreads),
                connections,
                total(openFiles));
    }
}
