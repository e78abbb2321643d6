package dev.autoapi.tck.description;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.description.guarded.NoteAppService;
import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets the descriptions, and the route list. */
class DescriptionAccessIT {
    private static final String READER = Library.token("ada", "reader");

    @ParameterizedTest
    @ValueSource(strings = {"openapi.json", "routes", "client.ts", "client.js"})
    void aDescriptionIsForThoseWhomTheSettingAdmits(String name) {
        String path = "/api/autoapi/" + name;
        Library.GUARDED.get(path).send().hasStatus(401).hasMediaType("application/problem+json");
        Library.GUARDED.get(path).bearer(Library.token("bob", "editor")).send().hasStatus(403);
        Library.GUARDED.get(path).bearer(READER).send().hasStatus(200).containsText("/api/app/note/greeting");
    }

    @ParameterizedTest
    @ValueSource(strings = {"openapi.json", "routes", "client.ts", "client.js"})
    void undescribedAndDisabledActionsAreLeftOut(String name) {
        String text =
                Library.OPEN.get("/api/autoapi/" + name).send().hasStatus(200).text();
        assertThat(text)
                .contains("sequel")
                .doesNotContainIgnoringCase("undescribed")
                .doesNotContain("isabled");
    }

    @Test
    void byDefaultADescriptionIsForAnySignedInCaller() {
        App plain = Library.withTokens("library-plain")
                .classes(NoteAppService.class)
                .withDefaultDescriptionAccess()
                .app();
        plain.get("/api/autoapi/routes").send().hasStatus(401);
        plain.get("/api/autoapi/routes")
                .bearer(Library.token("bob", "editor"))
                .send()
                .hasStatus(200);
    }

    @Test
    void theExplorerItselfIsOpenAndTellsNothing() {
        Reply page = Library.GUARDED
                .get("/api/autoapi/explorer")
                .send()
                .hasStatus(200)
                .hasMediaType("text/html");
        assertThat(page.text()).doesNotContain("note");
        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void ourEndpointsAnswerAsActionsDo() {
        Library.OPEN.get("/api/autoapi/nothing").send().hasStatus(404).hasMediaType("application/problem+json");
        Library.OPEN.post("/api/autoapi/routes").send().hasStatus(405).hasHeader("Allow", "GET, HEAD, OPTIONS");
    }

    @Test
    void anUnchangedDescriptionIsNotSentAgain() {
        String tag = Library.OPEN.get("/api/autoapi/client.js").send().header("ETag");
        Library.OPEN
                .get("/api/autoapi/client.js")
                .header("If-None-Match", tag)
                .send()
                .hasStatus(304);
        Library.OPEN
                .get("/api/autoapi/client.ts")
                .header("If-None-Match", tag)
                .send()
                .hasStatus(200);
    }

    @Test
    void routesAreJson() {
        Library.GUARDED
                .get("/api/autoapi/routes")
                .bearer(READER)
                .send()
                .hasMediaType("application/json")
                .hasString("/routes/0/verb", "GET")
                .hasString("/routes/0/path", "/api/app/note/greeting")
                .hasString("/routes/0/method", "NoteAppService.getGreeting()")
                .hasString("/routes/0/access", "role reader or <i>guest</i>");
    }

    @Test
    void routesAreAPageForBrowsersInWhichNamesStayText() {
        Library.GUARDED
                .get("/api/autoapi/routes")
                .bearer(READER)
                .header("Accept", "text/html,application/xml;q=0.9,*/*;q=0.8")
                .send()
                .hasMediaType("text/html")
                .containsText("<td>/api/app/note/greeting</td>", "role reader or &lt;i&gt;guest&lt;/i&gt;");
    }
}
