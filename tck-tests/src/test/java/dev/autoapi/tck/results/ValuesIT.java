package dev.autoapi.tck.results;

import static dev.autoapi.tck.results.Results.APP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Reply;
import dev.autoapi.tck.harness.War;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a call that succeeds is answered with. */
class ValuesIT {

    private static final String BOOK = "{\"title\": \"Émile\", \"year\": 1762}";

    @ParameterizedTest
    @ValueSource(strings = {"problem", "abp"})
    void valuesAreBareJson(String format) {
        get(format, "book")
                .hasStatus(200)
                .hasHeader("Content-Type", "application/json")
                .hasJson(BOOK);
        get(format, "present").hasStatus(200).hasJson(BOOK);
        get(format, "text").hasMediaType("application/json").hasText("\"say \\\"hi\\\"\"");
        get(format, "void").hasStatus(204);
        get(format, "null").hasStatus(204);
    }

    @Test
    void theEnvelopeHasAllSixKeys() {
        get("envelope", "book").hasStatus(200).hasMediaType("application/json").hasJson(envelope(BOOK));
        get("envelope", "present").hasJson(envelope(BOOK));
        get("envelope", "void").hasStatus(200).hasJson(envelope("null"));
        get("envelope", "null").hasStatus(200).hasJson(envelope("null"));
    }

    @Test
    void anEnvelopeIsNotWrappedTwice() {
        get("envelope", "envelope").hasJson("/result", "1").hasString("/targetUrl", "/next");
        get("envelope", "marked").hasJson(envelope("[{\"__abp\": true}]"));
    }

    @Test
    void filesStreamsAndMethodsThatOptOutAreNotWrapped() {
        get("envelope", "file").hasText("a");
        get("envelope", "stream").hasText("[1,2]");
        get("envelope", "bare").hasJson(BOOK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem", "abp", "envelope"})
    void aResponsePassesThrough(String format) {
        get(format, "response")
                .hasStatus(201)
                .hasHeader("X-Own", "yes")
                .hasMediaType("application/json")
                .hasJson(BOOK);
    }

    @Test
    void producesIsHonoured() {
        get("envelope", "csv").hasMediaType("text/csv").hasText("title\nÉmile\n");
        get("problem", "vendor").hasMediaType("application/vnd.shop+json").hasJson(BOOK);
        assertThat(get("problem", "image").hasMediaType("image/png").bytes()).containsExactly(1, 2, 3);
        Reply latin = get("problem", "latin");
        assertThat(latin.bytes()).containsExactly(0xE9);
        assertThat(latin.header("Content-Type")).containsIgnoringCase("charset=ISO-8859-1");
    }

    @Test
    void acceptDecidesNothing() {
        APP.get("/api/app/problem/book").header("Accept", "text/html").send().hasJson(BOOK);
    }

    @Test
    void aResultThatCannotBeWrittenStopsTheDeployment() {
        String source = """
                package odd;
                import dev.autoapi.*;
                import jakarta.ws.rs.Produces;
                import java.util.*;
                import java.util.concurrent.*;
                @RemoteService
                public class Odd {
                    public record Cover(String title, FileContent image) {}
                    @Produces("application/xml") public List<String> getXml() { return null; }
                    @Produces({"text/csv", "text/html"}) public String getEither() { return null; }
                    @Produces("csv") public String getTypo() { return null; }
                    @Produces("application/json") public Flow.Publisher<String> getFeed() { return null; }
                    public CompletionStage<Flow.Publisher<String>> getLateFeed() { return null; }
                    public Cover getCover() { return null; }
                    public Future<String> getFuture() { return null; }
                }""";

        String failure = War.named("results-odd")
                .sources(Map.of("odd.Odd", source), "-parameters")
                .app()
                .failure();

        assertThat(failure)
                .contains(
                        "AutoAPI found 7 problems",
                        "Odd.getXml() has @Produces(\"application/xml\"), but its result is written as JSON in UTF-8.",
                        "Odd.getEither() has several types in @Produces, but its result has one form.",
                        "Odd.getTypo() has @Produces(\"csv\"), which cannot be an answer's media type.",
                        "Odd.getFeed() has @Produces(\"application/json\"), but a Flow.Publisher is written as",
                        "Odd.getLateFeed() returns a Flow.Publisher inside a CompletionStage.",
                        "Cover.image, in the result of Odd.getCover(), uses FileContent",
                        "Odd.getFuture() returns a Future");
    }

    private static Reply get(String format, String action) {
        return APP.get("/api/app/" + format + "/" + action).send();
    }

    private static String envelope(String result) {
        return """
                {"result": %s, "targetUrl": null, "success": true, "error": null,
                 "unAuthorizedRequest": false, "__abp": true}""".formatted(result);
    }
}
