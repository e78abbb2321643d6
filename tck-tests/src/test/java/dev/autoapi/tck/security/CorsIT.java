package dev.autoapi.tck.security;

import static dev.autoapi.tck.security.Secured.APP;
import static dev.autoapi.tck.security.Secured.SHOP;

import dev.autoapi.tck.harness.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorsIT {

    private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
    private static final String CREDENTIALS = "Access-Control-Allow-Credentials";
    private static final String PREFLIGHT_VARY =
            "Origin, Access-Control-Request-Method, Access-Control-Request-Headers";
    private static final String OTHER = "https://other.example";

    /** A page can read a 404 or a 405 only if the preflight before it has passed. */
    @ParameterizedTest
    @ValueSource(strings = {"desk/note", "desk/name", "desk/missing", "missing"})
    void aPreflightNeedsNoToken(String path) {
        preflight(path, SHOP, "POST")
                .header("Access-Control-Request-Headers", "authorization,content-type")
                .send()
                .hasStatus(204)
                .hasHeader(ALLOW_ORIGIN, SHOP)
                .hasHeader(CREDENTIALS, "true")
                .hasHeader("Access-Control-Allow-Methods", "POST")
                .hasHeader("Access-Control-Allow-Headers", "authorization, content-type")
                .hasHeader("Access-Control-Max-Age", "3600")
                .hasHeader("Vary", PREFLIGHT_VARY);
    }

    @ParameterizedTest
    @CsvSource({
        "https://other.example, POST,   authorization, from this origin",
        "null,                  POST,   authorization, from this origin",
        "https://shop.example,  DELETE, authorization, with this method",
        "https://shop.example,  POST,   x-debug,       with the header x-debug"
    })
    void aRefusedPreflightSaysWhy(String origin, String method, String header, String reason) {
        preflight("desk/note", origin, method)
                .header("Access-Control-Request-Headers", header)
                .send()
                .hasStatus(403)
                .containsText(reason)
                .hasNoHeader(ALLOW_ORIGIN)
                .hasHeader("Vary", PREFLIGHT_VARY);
    }

    @ParameterizedTest
    @CsvSource({
        "desk/who, 200",
        "desk/later, 200",
        "desk/name, 401",
        "desk/missing, 404",
        "missing, 404",
        "desk/note, 405",
        "desk/broken, 500"
    })
    void everyAnswerCarriesTheHeaders(String path, int status) {
        get(path, SHOP)
                .send()
                .hasStatus(status)
                .hasHeader(ALLOW_ORIGIN, SHOP)
                .hasHeader(CREDENTIALS, "true")
                .hasHeader("Access-Control-Expose-Headers", "WWW-Authenticate")
                .hasHeader("Vary", "Origin");
    }

    @Test
    void aRefusedTokenOrBodyCarriesThemToo() {
        get("desk/who", SHOP).bearer("bad").send().hasStatus(401).hasHeader(ALLOW_ORIGIN, SHOP);
        get("desk/safe", SHOP).as("dan").send().hasStatus(403).hasHeader(ALLOW_ORIGIN, SHOP);
        APP.post("/api/app/desk/note")
                .as("carol")
                .header("Origin", SHOP)
                .json("{")
                .send()
                .hasStatus(400)
                .hasHeader(ALLOW_ORIGIN, SHOP);
    }

    @Test
    void answersThatAreNotSharedStillVaryByOrigin() {
        get("desk/who", OTHER).send().hasStatus(200).hasNoHeader(ALLOW_ORIGIN).hasHeader("Vary", "Origin");
        APP.get("/api/app/desk/negotiated")
                .send()
                .hasNoHeader(ALLOW_ORIGIN)
                .hasHeader("Vary", "Accept-Language, Origin");
    }

    @Test
    void aServiceCanOverrideTheSettings() {
        get("catalogue", OTHER)
                .send()
                .hasHeader(ALLOW_ORIGIN, "*")
                .hasNoHeader(CREDENTIALS)
                .hasNoHeader("Vary");
        get("catalogue/missing", OTHER).send().hasStatus(404).hasHeader(ALLOW_ORIGIN, "*");
        preflight("catalogue", OTHER, "GET").send().hasStatus(204).hasHeader("Access-Control-Max-Age", "5");
    }

    @Test
    void aServiceCanSwitchItOff() {
        get("archive/hours", SHOP).send().hasStatus(204).hasNoHeader(ALLOW_ORIGIN);
        preflight("archive/hours", SHOP, "GET").send().hasNoHeader(ALLOW_ORIGIN);
    }

    @Test
    void providersCanStepInBeforeAndAfter() {
        get("early", "https://early.example")
                .send()
                .hasHeader(ALLOW_ORIGIN, "https://early.example")
                .hasNoHeader(CREDENTIALS);
        get("late", "https://late.example")
                .send()
                .hasHeader(ALLOW_ORIGIN, "https://late.example")
                .hasHeader(CREDENTIALS, "true");
        get("late", SHOP).send().hasNoHeader(ALLOW_ORIGIN);
    }

    private static Call get(String path, String origin) {
        return APP.get("/api/app/" + path).header("Origin", origin);
    }

    private static Call preflight(String path, String origin, String method) {
        return APP.call("OPTIONS", "/api/app/" + path)
                .header("Origin", origin)
                .header("Access-Control-Request-Method", method);
    }
}
