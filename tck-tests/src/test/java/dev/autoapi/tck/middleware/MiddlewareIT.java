package dev.autoapi.tck.middleware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.Reply;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.middleware.chain.Layers;
import dev.autoapi.tck.middleware.chain.Trail;
import dev.autoapi.tck.middleware.mistaken.Mistakes;
import dev.autoapi.tck.middleware.polls.Closure;
import dev.autoapi.tck.middleware.polls.Polls;
import dev.autoapi.tck.module.Jar;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MiddlewareIT {

    private static final String ID = "X-Correlation-Id";
    private static final String ECHO = "/api/app/echo";

    private static final App APP = War.named("middleware")
            .packageOf(Layers.class)
            .library(Jar.module("Polls").with(Polls.class).archive())
            .library(Jar.module("Closure").with(Closure.class).archive())
            .setting("autoapi.modules.disabled", "Closure")
            .user("ada", "editor")
            .user("bob")
            .app();

    @Test
    void chainsAreOrderedByPriorityAndShownInRoutes() {
        assertThat(chainOf(ECHO + "/visit")).isEqualTo("TraceId Correlation Audit Outer Inner Actor");
        assertThat(chainOf(ECHO + "/guarded")).isEqualTo("TraceId Correlation Audit Outer Inner Gate Actor");
        assertThat(chainOf("/api/polls/vote/count"))
                .isEqualTo("TraceId Correlation Audit Outer Inner ForPolls Doubling Actor");
        assertThat(APP.startupLog()).contains("ForPolls wraps Removed, but no module has that name.");
    }

    @Test
    void furtherParametersAreInjectedForEachRequestAndDestroyedAfterIt() {
        for (String id : List.of("visit-1", "visit-2")) {
            Reply reply = APP.get(ECHO + "/visit").header(ID, id).send().hasJson("[\"Outer\", \"Inner\"]");

            assertThat(String.join(",", reply.headers("X-Way-Out"))).isEqualTo("Inner,Outer");
            APP.awaitLog("The ticket of " + id + " is torn.");
        }
    }

    @Test
    void middlewareWrapsItsActionItsServiceOrItsModuleAlone() {
        APP.get(ECHO + "/guarded").send().hasJson("\"shut\"");
        APP.get("/api/app/vault").send().hasJson("\"shut\"");
        APP.get("/api/polls/vote/count").send().hasJson("10");
        APP.get(ECHO + "/1?word=open").send().hasJson("\"open\"");
    }

    @ParameterizedTest
    @CsvSource({"/7, get", "/7/later, getLater"})
    void itSeesTheCallAndActsOnResultsAndFailures(String path, String method) {
        doing("describe", path + "?word=hi")
                .as("ada")
                .send()
                .hasJson("\"EchoAppService." + method + "(long, String) ada {id=7} [7, hi] hi\"");
        doing("recover", path + "?word=refuse").send().hasJson("\"BusinessException\"");
        doing("describe", path + "?word=refuse").send().hasStatus(422).hasString("/code", "Echo:No");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/unreadable", "/unreadable/later"})
    void itAnswersEarlyBeforeTheInputIsRead(String path) {
        doing("nothing", path).send().hasStatus(400);
        doing("answer", path).send().hasJson("\"early\"");
        doing("answer later", path).send().hasJson("\"early\"");
        doing("respond", path).send().hasStatus(429).hasHeader("Retry-After", "7");
        doing("throw", path).send().hasStatus(422).hasString("/detail", "Not now.");
    }

    @Test
    void noMiddlewareRunsBeforeTheAccessCheck() {
        doing("answer", "/secret").send().hasStatus(401).hasNoHeader("X-Way-Out");
        doing("recover", "/secret").as("bob").send().hasStatus(403).hasNoHeader("X-Way-Out");
        doing("nothing", "/secret").as("ada").send().hasJson("\"secret\"");
    }

    @ParameterizedTest
    @CsvSource({
        "proceed twice, Actor may call proceed() once",
        "proceed elsewhere, Actor may call proceed() once",
        "return null, Actor.invoke returned null",
        "split a header, Actor adds a header whose name"
    })
    void misuseIsA500ThatTheLogExplains(String misuse, String explanation) {
        String id = doing(misuse, "/1?word=a")
                .send()
                .hasStatus(500)
                .hasNoHeader("X-Forged")
                .header(ID);

        assertThat(APP.awaitLog("Error " + id)).containsSubsequence("Error " + id, explanation);
    }

    @ParameterizedTest
    @CsvSource({"/1?word=a, 200", "/1/later?word=refuse, 422", "/x, 400", "/secret, 401", "/no/such/path, 404"})
    void everyAnswerHasTheCallersIdOrANewOne(String path, int status) {
        APP.get(ECHO + path).header(ID, "Order-17.a").send().hasStatus(status).hasHeader(ID, "Order-17.a");

        assertThat(UUID.fromString(APP.get(ECHO + path).send().header(ID)).version())
                .isEqualTo(4);
    }

    @Test
    void aMalformedIdIsReplacedAndEarlierMiddlewareMayChooseOne() {
        for (String malformed : List.of("a b", "<b>", "${x}", "x".repeat(129))) {
            assertThat(APP.get(ECHO + "/visit").header(ID, malformed).send().header(ID))
                    .matches("[0-9a-f-]{36}");
        }
        APP.get(ECHO + "/visit").header("X-Trace", "trace-1").send().hasHeader(ID, "trace-1");
    }

    @ParameterizedTest
    @CsvSource({"/1, crash-now", "/1/later, crash-later"})
    void theIdIsTheOneInTheErrorAndInTheLog(String path, String id) {
        APP.get(ECHO + path + "?word=crash")
                .header(ID, id)
                .send()
                .hasStatus(500)
                .hasHeader(ID, id)
                .containsText(id);

        APP.awaitLog("Error " + id + " in EchoAppService");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a1 | /1?word=password   | get by 'ada' SUCCEEDED [] -
            a2 | /1?word=refuse     | get by 'ada' REFUSED [] No.
            a3 | /x?word=a          | get by 'ada' REFUSED [] 1 value is invalid
            a4 | /nothing           | getNothing by 'ada' REFUSED [] -
            a5 | /1/later?word=crash | getLater by 'ada' FAILED [] crash
            """)
    void eachCallIsAuditedWithoutItsArguments(String id, String path, String entry) {
        APP.get(ECHO + path).as("ada").header(ID, id).send();

        assertThat(APP.awaitLog("Audit " + id + ": " + entry + " in ")).containsOnlyOnce("Audit " + id + ":");
        APP.awaitLog("Audit later " + id);
    }

    @Test
    void theDurationCoversAnAsynchronousResult() {
        APP.get(ECHO + "/1/later?word=a").header(ID, "slow").send();

        String millis = APP.awaitLog("Audit slow:").replaceFirst("(?s).*Audit slow: .*? in (\\d+) ms.*", "$1");
        assertThat(Long.parseLong(millis)).isGreaterThanOrEqualTo(50);
    }

    @Test
    void aFailingObserverIsLoggedAndChangesNoAnswer() {
        APP.get(ECHO + "/1?word=a").header(ID, "break-the-trail").send().hasJson("\"a\"");

        APP.awaitLog("An audit observer failed for the call break-the-trail");
    }

    @Test
    void settingsSwitchTheIdOffAndArgumentsOn() {
        App app = War.named("middleware-settings")
                .classes(Polls.class, Trail.class)
                .setting("autoapi.correlation.header", "none")
                .setting("autoapi.audit.arguments", "true")
                .app();

        app.get("/api/app/vote/sum?a=1&b=2")
                .header(ID, "mine")
                .send()
                .hasJson("6")
                .hasNoHeader(ID);

        app.awaitLog("Audit without id: getSum by '' SUCCEEDED [1, 2]");
    }

    @Test
    void middlewareThatCannotRunStopsTheDeployment() {
        App app = War.named("middleware-mistaken")
                .packageOf(Mistakes.class)
                .setting("autoapi.correlation.header", "X Id")
                .app();

        assertThat(app.failure())
                .contains(
                        "AutoAPI found 4 problems",
                        "autoapi.correlation.header is \"X Id\".",
                        "Unscoped is a middleware, but is not a CDI bean.",
                        "Shapeless has @Wraps, but not exactly one invoke method that can wrap a call.",
                        "Parameter 2 of Needy.invoke, of type Clock, cannot be injected.");
    }

    private static Call doing(String deed, String path) {
        return APP.get(ECHO + path).header("X-Do", deed);
    }

    private static String chainOf(String path) {
        return APP
                .get("/api/autoapi/routes")
                .as("bob")
                .send()
                .json("/routes")
                .asJsonArray()
                .getValuesAs(JsonObject.class)
                .stream()
                .filter(route -> route.getString("path").equals(path))
                .map(route -> String.join(" ", route.getJsonArray("middleware").getValuesAs(JsonString::getString)))
                .findFirst()
                .orElseThrow();
    }
}
