package dev.autoapi.tck.stress;

import static dev.autoapi.tck.results.Results.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.results.RawCaller;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Clients that stall and never hang up. Only the server's own timeouts end their calls, so this notes when they do. */
final class SilentClients implements AutoCloseable {

    private static final List<Unfinished> CALLS =
            List.of(Unfinished.UPLOAD, Unfinished.DOWNLOAD, Unfinished.ARRAY, Unfinished.BUSY_FEED);
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    private final App shop;
    private final List<RawCaller> callers = new ArrayList<>();
    private final Map<Unfinished, Long> releasedAfter = new EnumMap<>(Unfinished.class);
    private final String upload;
    private final long start = System.nanoTime();
    private long lastLook = start;

    SilentClients(App shop) throws IOException {
        this.shop = shop;
        for (Unfinished call : CALLS) {
            callers.add(call.start(shop));
        }
        eventually(() -> assertThat(Footprint.temporaryFiles()).hasSize(1));
        upload = Footprint.temporaryFiles().get(0);
    }

    void look() {
        long now = System.nanoTime();
        if (releasedAfter.size() == CALLS.size() || now - lastLook < BETWEEN_LOOKS.toNanos()) {
            return;
        }
        lastLook = now;
        List<String> held = Shop.held(shop);
        for (Unfinished call : CALLS) {
            if (!(call.reachesService()
                    ? held.contains(call.name())
                    : Footprint.temporaryFiles().contains(upload))) {
                releasedAfter.putIfAbsent(call, Duration.ofNanos(now - start).toSeconds());
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Unfinished call : CALLS) {
            Long seconds = releasedAfter.get(call);
            Figures.note(
                    "A silent %s: %s", call, seconds == null ? "held to the end" : "freed after " + seconds + " s");
        }
        for (RawCaller caller : callers) {
            caller.close();
        }
    }
}
