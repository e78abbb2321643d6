package dev.autoapi.tck.results;

import static dev.autoapi.tck.results.Results.APP;
import static dev.autoapi.tck.results.Results.awaitNotes;
import static dev.autoapi.tck.results.Results.connect;
import static dev.autoapi.tck.results.Results.eventually;
import static dev.autoapi.tck.results.Results.notes;
import static dev.autoapi.tck.results.Results.openGate;
import static dev.autoapi.tck.results.Results.readUntil;
import static dev.autoapi.tck.results.Results.ticket;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.results.plain.Outcomes;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.sse.SseEventSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that are a {@code Flow.Publisher}. The service {@code filtered} is behind a filter with no async support. */
class EventsIT {

    private static final String FIRST = "data: {\"title\":\"First\\nline\",\"year\":1}\n\n";
    private static final String SECOND = "data: {\"title\":\"Émile\",\"year\":2}\n\n";

    @ParameterizedTest
    @ValueSource(strings = {"live", "filtered"})
    void eachItemIsAnEventUntilThePublisherCompletes(String service) throws IOException {
        String ticket = ticket();
        HttpURLConnection feed = connect(APP, feed(service, ticket, "complete"));
        try (InputStream events = feed.getInputStream()) {
            assertThat(feed.getContentType()).startsWith("text/event-stream");
            assertThat(feed.getHeaderField("X-Filtered")).isEqualTo("yes");
            readUntil(events, FIRST);
            assertThat(notes(ticket)).containsExactly("subscribed");
            openGate(ticket);
            assertThat(rest(events)).isEqualTo(SECOND);
        }
        awaitNotes(ticket, "subscribed", "cancelled", "destroyed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"live", "filtered"})
    void aQuietSubscriptionIsCancelledWhenItsCallerLeaves(String service) throws IOException {
        String ticket = ticket();
        try (var caller = new RawCaller("GET", feed(service, ticket, "complete"))) {
            caller.readUntil(FIRST);
        }
        awaitNotes(ticket, "subscribed", "cancelled", "destroyed");
    }

    @Test
    void aFailureIsTheLastEvent() throws IOException {
        assertThat(endOf("business")).endsWith("""
                event: error
                data: {"type":"about:blank","title":"Unprocessable Content","status":422,"detail":"Closed.","code":"Shop:Closed"}

                """);

        String internal = endOf("internal");
        assertThat(internal).contains("event: error\n", "\"status\":500").doesNotContain(Outcomes.SECRET);
        APP.awaitLog(internal.replaceAll("(?s).*\"errorId\":\"([^\"]+)\".*", "$1"));
    }

    @Test
    void eventsPassThroughAnInterceptorThatCompresses() throws IOException {
        String ticket = ticket();
        HttpURLConnection feed = connect(APP, feed("live", ticket, "complete"));
        feed.setRequestProperty("X-Tamper", "gzip");
        try (InputStream events = new GZIPInputStream(feed.getInputStream())) {
            readUntil(events, FIRST);
            openGate(ticket);
            assertThat(rest(events)).isEqualTo(SECOND);
        }
    }

    @Test
    void headDoesNotSubscribe() {
        String ticket = ticket();
        APP.call("HEAD", feed("live", ticket, "complete")).send().hasStatus(200).hasMediaType("text/event-stream");
        awaitNotes(ticket, "destroyed");
    }

    @Test
    void aStandardClientReadsTheEvents() {
        List<String> received = new CopyOnWriteArrayList<>();
        try (Client client = ClientBuilder.newClient();
                SseEventSource source = SseEventSource.target(
                                client.target(APP.uri(feed("live", ticket(), "complete"))))
                        .build()) {
            source.register(event -> received.add(event.readData()));
            source.open();
            eventually(() -> assertThat(received).contains("{\"title\":\"First\\nline\",\"year\":1}"));
        }
    }

    @Test
    void openFeedsHoldNoThreadAndLeaveNothingBehind() throws IOException {
        String ticket = ticket();
        List<RawCaller> callers = new ArrayList<>();
        try {
            while (callers.size() < StagesIT.CROWD) {
                callers.add(new RawCaller("GET", feed("live", ticket, "complete")));
            }
            for (RawCaller caller : callers) {
                caller.readUntil(FIRST);
            }
        } finally {
            for (RawCaller caller : callers) {
                caller.close();
            }
        }
        eventually(() -> {
            List<String> notes = notes(ticket);
            assertThat(Collections.frequency(notes, "cancelled")).isEqualTo(StagesIT.CROWD);
            assertThat(Collections.frequency(notes, "destroyed")).isEqualTo(StagesIT.CROWD);
        });
    }

    @Test
    void undeploymentCancelsOpenFeeds() throws IOException {
        App leaving = Results.war("results-leaving").app();
        try (InputStream events =
                connect(leaving, "/api/app/live/logged-feed?ticket=a").getInputStream()) {
            readUntil(events, FIRST);
            assertThat(leaving.undeploy()).contains("The logged feed was cancelled.");
        }
    }

    private static String endOf(String end) throws IOException {
        String ticket = ticket();
        try (InputStream events = connect(APP, feed("live", ticket, end)).getInputStream()) {
            readUntil(events, FIRST);
            openGate(ticket);
            return rest(events);
        }
    }

    /** Reads to the end, and drops the heartbeats. */
    private static String rest(InputStream events) throws IOException {
        return new String(events.readAllBytes(), UTF_8).replace(":\n\n", "");
    }

    private static String feed(String service, String ticket, String end) {
        return "/api/app/" + service + "/feed?ticket=" + ticket + "&end=" + end;
    }
}
