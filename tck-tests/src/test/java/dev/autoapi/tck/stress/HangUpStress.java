package dev.autoapi.tck.stress;

import static dev.autoapi.tck.results.Results.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.results.RawCaller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Clients that leave in the middle of a call, at once or after a stall, in order or with a reset. */
class HangUpStress {

    private static final App SHOP = Shop.war("stress-hang-ups").app();
    private static final int STALLING = 10;
    private static final int HASTY = 40;
    private static final int ORDINARY = 1000;

    private static Footprint before;

    /** Makes the server grow its pool first, since each request thread keeps buffers of its own. */
    @BeforeAll
    static void warmUp() throws IOException {
        for (Unfinished call : Unfinished.values()) {
            for (int i = 0; i < STALLING + HASTY; i++) {
                hangUp(call.start(SHOP), i);
            }
        }
        Shop.awaitNothingLeft(SHOP);
        before = afterOrdinaryCalls();
        Figures.note("Before the hang-ups: %s", before);
    }

    @ParameterizedTest
    @EnumSource
    void nothingIsLeftBehind(Unfinished call) throws IOException, InterruptedException {
        List<RawCaller> stalling = new ArrayList<>();
        try {
            while (stalling.size() < STALLING) {
                stalling.add(call.start(SHOP));
            }
            // Long enough to fill the connections' buffers, so that the server's writes block.
            TimeUnit.SECONDS.sleep(1);
            // This shows that the probes see what a call holds, and that other callers are served meanwhile.
            eventually(() -> {
                assertThat(Footprint.temporaryFiles()).hasSize(call.needsTemporaryFile() ? STALLING : 0);
                assertThat(Shop.held(SHOP))
                        .filteredOn(call.name()::equals)
                        .hasSize(call.reachesService() ? STALLING : 0);
            });
        } finally {
            for (int i = 0; i < stalling.size(); i++) {
                hangUp(stalling.get(i), i);
            }
        }
        for (int i = 0; i < HASTY; i++) {
            hangUp(call.start(SHOP), i);
        }

        Shop.awaitNothingLeft(SHOP);
    }

    @AfterAll
    static void theServerIsAsItWas() {
        try {
            Figures.note("After %d hang-ups: %s", (STALLING + HASTY) * Unfinished.values().length, Footprint.now());
            Footprint after = afterOrdinaryCalls();
            Figures.note("After %d ordinary calls: %s", ORDINARY, after);
            after.hasNotGrownSince(before);
            assertThat(SHOP.log().lines().filter(line -> line.matches("[\\d :,-]+ (ERROR|SEVERE) .dev.autoapi.*")))
                    .as("AutoAPI's errors in the log")
                    .isEmpty();
        } finally {
            SHOP.undeploy();
        }
    }

    /** Each of Payara's threads keeps its last connection, with the unsent bytes, until it serves another call. */
    private static Footprint afterOrdinaryCalls() {
        for (int i = 0; i < ORDINARY; i++) {
            SHOP.get("/api/app/desk/name").send().hasStatus(401);
        }
        return Footprint.now();
    }

    private static void hangUp(RawCaller caller, int number) throws IOException {
        if (number % 2 == 0) {
            caller.close();
        } else {
            caller.reset();
        }
    }
}
