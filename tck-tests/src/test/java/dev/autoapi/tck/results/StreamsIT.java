package dev.autoapi.tck.results;

import static dev.autoapi.tck.results.Results.APP;
import static dev.autoapi.tck.results.Results.awaitNotes;
import static dev.autoapi.tck.results.Results.connect;
import static dev.autoapi.tck.results.Results.notes;
import static dev.autoapi.tck.results.Results.openGate;
import static dev.autoapi.tck.results.Results.readUntil;
import static dev.autoapi.tck.results.Results.ticket;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

/** Results that are a {@code Stream}. */
class StreamsIT {

    @Test
    void aStreamIsAJsonArray() {
        APP.get("/api/app/live/words").send().hasMediaType("application/json").hasText("[\"a\",null,\"é\"]");
        APP.get("/api/app/live/numbers?count=0").send().hasStatus(200).hasText("[]");
        assertThat(APP.get("/api/app/live/numbers?count=50000")
                        .send()
                        .hasJson("/49999", "49999")
                        .json()
                        .asJsonArray())
                .hasSize(50_000);
    }

    @Test
    void itemsArriveAsTheyAreProducedAndTheServiceOutlivesThem() throws IOException {
        String ticket = ticket();
        try (InputStream body =
                connect(APP, "/api/app/live/gated?fail=false&ticket=" + ticket).getInputStream()) {
            assertThat(readUntil(body, "2")).isEqualTo("[1,2");
            assertThat(notes(ticket)).isEmpty();
            openGate(ticket);
            assertThat(body).hasContent(",3]");
        }
        awaitNotes(ticket, "closed", "destroyed");
    }

    @Test
    void aFailureMidwayCutsTheConnection() throws IOException {
        String ticket = ticket();
        try (InputStream body =
                connect(APP, "/api/app/live/gated?fail=true&ticket=" + ticket).getInputStream()) {
            assertThat(readUntil(body, "2")).isEqualTo("[1,2");
            openGate(ticket);
            assertThatIOException().isThrownBy(body::read).withMessageNotContaining("timed out");
        }
        awaitNotes(ticket, "closed", "destroyed");
        APP.awaitLog("broke off " + ticket);
    }

    @Test
    void anEndlessStreamIsClosedWhenItsCallerLeaves() throws IOException {
        String ticket = ticket();
        try (var caller = new RawCaller("GET", "/api/app/live/endless?ticket=" + ticket)) {
            caller.readUntil("[0");
        }
        awaitNotes(ticket, "closed", "destroyed");
        assertThat(APP.log()).doesNotContain("in LiveAppService.getEndless", "Error while closing the output stream");
    }

    @Test
    void aStreamThatIsNeverWrittenIsClosed() {
        String head = ticket();
        APP.call("HEAD", "/api/app/live/endless?ticket=" + head)
                .send()
                .hasStatus(200)
                .hasMediaType("application/json");
        awaitNotes(head, "closed", "destroyed");

        String dropped = ticket();
        APP.get("/api/app/live/endless?ticket=" + dropped)
                .header("X-Tamper", "drop")
                .send()
                .hasStatus(304);
        awaitNotes(dropped, "closed", "destroyed");
    }
}
