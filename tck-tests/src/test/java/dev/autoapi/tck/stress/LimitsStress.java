package dev.autoapi.tck.stress;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.Reply;
import dev.autoapi.tck.harness.ServerProcess;
import dev.autoapi.tck.results.Form;
import dev.autoapi.tck.security.Issuer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jose4j.keys.HmacKey;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit at its last allowed value, one past it, and far over. The server ends if its heap runs out. */
@Timeout(60)
class LimitsStress {

    private static final int MIB = 1 << 20;
    private static final int NONCES = 2000;
    private static final String SECRET = UUID.randomUUID().toString();
    private static final String TOKEN = Shop.token("ada");

    private static final App SHOP = Shop.war("stress-limits")
            .setting("autoapi.jwt.secret", SECRET)
            .setting("mp.jwt.verify.publickey.algorithm", "RS256,HS256")
            .app();

    /** A limit, the call that brings a given amount, and the status and words that refuse too much. */
    private record Limit(String name, int most, int farOver, IntFunction<Call> call, int status, String words) {

        static Limit setting(String key, String of, int most, int farOver, IntFunction<Call> call, int status) {
            return new Limit(key + of, most, farOver, call, status, "autoapi.limits." + key);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Limit> jsonLimits() {
        return Stream.of(
                Limit.setting("json-size", "", 10 * MIB, 120 * MIB, size -> json("text", quoted(size)), 413),
                Limit.setting(
                        "json-size",
                        ", chunked",
                        10 * MIB,
                        120 * MIB,
                        size -> json("text", quoted(size)).chunked(),
                        413),
                Limit.setting(
                        "json-size",
                        ", URL-encoded",
                        10 * MIB,
                        120 * MIB,
                        size -> form("texts=" + "a".repeat(size - 6)),
                        413),
                Limit.setting("json-size", ", multipart", 10 * MIB, 120 * MIB, LimitsStress::textPart, 413),
                Limit.setting(
                        "json-size",
                        ", as exponents",
                        10_485,
                        1_400_000,
                        n -> json("integers", array("1e1000", n)),
                        413),
                Limit.setting("json-objects", "", 500_000, 3_400_000, n -> json("value", array("{}", n - 1)), 400),
                Limit.setting("nesting", "", 64, 5_000_000, n -> json("anything", "[".repeat(n) + "]".repeat(n)), 400),
                Limit.setting(
                        "nesting",
                        ", skipped",
                        63,
                        5_000_000,
                        n -> json("tree", "{\"x\":" + "[".repeat(n) + "]".repeat(n) + "}"),
                        400),
                Limit.setting(
                        "nesting",
                        ", typed",
                        63,
                        1_000_000,
                        n -> json("tree", "{\"a\":".repeat(n) + "{}" + "}".repeat(n)),
                        400),
                Limit.setting("nesting", ", query", 63, 20_000, n -> query("tree?" + "a.".repeat(n) + "name=x"), 400),
                Limit.setting(
                        "number-length", "", 1000, 10_000_000, n -> json("decimals", "[" + "7".repeat(n) + "]"), 400),
                Limit.setting("number-exponent", "", 1000, 2_000_000_000, n -> json("integers", "[1e" + n + "]"), 400),
                Limit.setting(
                        "number-exponent",
                        ", negative",
                        1000,
                        2_000_000_000,
                        n -> json("decimals", "[1e-" + n + "]"),
                        400));
    }

    static Stream<Limit> otherLimits() {
        return Stream.of(
                Limit.setting("query-values", "", 1000, 9000, n -> query("count?" + "n=1&".repeat(n)), 400),
                Limit.setting("query-values", ", form", 1000, 1_000_000, n -> form("texts=a&".repeat(n)), 400),
                Limit.setting("list-index", "", 999, 2_000_000_000, LimitsStress::indexesUpTo, 400),
                Limit.setting("page-size", "", 1000, 2_000_000_000, n -> query("page?maxResultCount=" + n), 400),
                Limit.setting("upload-size", "", 100 * MIB, 120 * MIB, LimitsStress::upload, 413),
                Limit.setting(
                        "upload-size",
                        ", chunked",
                        100 * MIB,
                        600 * MIB,
                        size -> upload(size).chunked(),
                        413),
                Limit.setting("upload-size", ", multipart", 100 * MIB, 120 * MIB, size -> files(4, size), 413),
                Limit.setting("upload-parts", "", 100, 500_000, n -> files(n, n), 413),
                Limit.setting(
                        "signed-body",
                        "",
                        100 * MIB,
                        200 * MIB,
                        size -> signed(size, nonce()).chunked(),
                        413),
                Limit.setting("token", "", 16 << 10, 60_000, length -> name(tokenOf(length, "ada")), 400),
                new Limit("nonce", 256, 8000, length -> signed(1, "n".repeat(length)), 401, "256"));
    }

    @ParameterizedTest
    @MethodSource({"jsonLimits", "otherLimits"})
    void theLimitHolds(Limit limit) {
        long under = millis(() -> limit.call.apply(limit.most).send().hasStatus(200));
        limit.call.apply(limit.most + 1).send().hasStatus(limit.status).containsText(limit.words);
        long over = millis(() ->
                limit.call.apply(limit.farOver).send().hasStatus(limit.status).containsText(limit.words));

        Figures.note("%s: %d in %d ms, %d refused in %d ms", limit, limit.most, under, limit.farOver, over);
    }

    /** The bodies that take the most heap or time: as many of an item as are allowed, and a filler up to 10 MiB. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            anything | {"":{"":{"":{"":0}}}} | 124999 | 17
            anything | [[[[0]]]]             | 124999 | 17
            value    | {"":{"":{"":{"":0}}}} | 124999 | 17
            value    | [[[[0]]]]             | 124999 | 17
            decimals | 7                     | 1      | 7
            integers | 1e1000                | 10000  | 7
            items    | {}                    | 499999 | null
            """)
    void theDensestBodiesFitTheHeap(String action, String item, int count, String filler) {
        String items = "[" + (item + ",").repeat(count);
        String body =
                items + (filler + ",").repeat((10 * MIB - items.length()) / (filler.length() + 1) - 1) + filler + "]";

        long millis = millis(() -> json(action, body).send().hasStatus(200));

        Figures.note("10 MiB of %s and %s for %s: read in %d ms", item, filler, action, millis);
    }

    @ParameterizedTest
    @CsvSource({"100, 100", "101, 100", "10000, 100", "10001, 0", "499999, 0"})
    void anAnswerListsFewViolations(int violations, int listed) {
        Reply reply = json("items", array("{\"name\":\"\"}", violations)).send().hasStatus(400);

        assertThat(reply.text().split("\"field\"")).hasSize(listed + 1);
        assertThat(reply.text().contains("autoapi.limits.errors")).isEqualTo(violations > 100);
    }

    @ParameterizedTest
    @CsvSource({"100", "101", "2000000"})
    void anAnswerListsFewUnreadableValues(int errors) {
        Reply reply = json("decimals", array("true", errors)).send().hasStatus(400);

        assertThat(reply.json("/errors").asJsonArray()).hasSize(100);
        assertThat(reply.text().contains("autoapi.limits.errors")).isEqualTo(errors > 100);
    }

    @ParameterizedTest
    @CsvSource({"128, true", "129, false", "60000, false"})
    void aLongCorrelationIdIsReplaced(int length, boolean kept) {
        String id = "c".repeat(length);

        Reply reply = name(TOKEN).header("X-Correlation-Id", id).send().hasStatus(200);

        assertThat(reply.header("X-Correlation-Id")).hasSize(kept ? length : 36);
    }

    @ParameterizedTest
    @CsvSource({"2, 200", "3, 400", "20000, 400"})
    void sortingGoesDownThreeLevels(int steps, int status) {
        query("page?sorting=" + "a.".repeat(steps) + "name").send().hasStatus(status);
    }

    @Test
    void theTokenCacheIsBounded() {
        double before = ServerProcess.liveHeap();

        for (int i = 0; i < 2000; i++) {
            name(tokenOf(16 << 10, "caller" + i)).send().hasJson("\"caller" + i + '"');
        }

        double grown = ServerProcess.liveHeap() - before;
        Figures.note("2000 tokens of 16 KiB: %.1f MiB more live heap", grown);
        // The cache's 8 MiB of text, and as much again for the claims.
        assertThat(grown).isLessThan(20);
    }

    @Test
    void aFullNonceStoreRefusesAndForgetsNothing() {
        App small = Shop.war("stress-nonces")
                .setting("autoapi.signature.replay-capacity", Integer.toString(NONCES))
                .app();
        try {
            for (int i = 0; i < 2 * NONCES; i++) {
                Reply reply = signed(small, 1, "nonce" + i).send().hasStatus(i < NONCES ? 200 : 503);
                assertThat(reply.text().contains("replay-capacity")).isEqualTo(i >= NONCES);
            }
            signed(small, 1, "nonce0").send().hasStatus(401);
        } finally {
            small.undeploy();
        }
    }

    @AfterAll
    static void nothingIsLeft() {
        try {
            Shop.awaitNothingLeft(SHOP);
        } finally {
            SHOP.undeploy();
        }
    }

    private static Call json(String action, String body) {
        return SHOP.post("/api/app/intake/" + action).json(body);
    }

    private static Call query(String action) {
        return SHOP.get("/api/app/intake/" + action).verbatim();
    }

    private static Call form(String body) {
        return SHOP.post("/api/app/intake/form").body("application/x-www-form-urlencoded", body);
    }

    private static Call textPart(int size) {
        return SHOP.post("/api/app/intake/form")
                .body(Form.TYPE, new Form().text("texts", "a".repeat(size)).bytes())
                .chunked();
    }

    /** The last 1,000 indexes, since a query has no more values. */
    private static Call indexesUpTo(int last) {
        return query(IntStream.rangeClosed(last - 999, last)
                .mapToObj(index -> "n%5B" + index + "%5D=1")
                .collect(joining("&", "count?", "")));
    }

    private static Call upload(int size) {
        return SHOP.post("/api/app/transfer/file").bearer(TOKEN).body("image/png", new byte[size]);
    }

    private static Call files(int count, int totalSize) {
        var form = new Form();
        for (int i = 0; i < count; i++) {
            form.file("files", "a.png", "image/png", new byte[(totalSize + i) / count]);
        }
        return SHOP.post("/api/app/intake/files").body(Form.TYPE, form.bytes());
    }

    private static Call signed(int size, String nonce) {
        return signed(SHOP, size, nonce);
    }

    private static Call signed(App app, int size, String nonce) {
        String path = "/api/app/transfer/file";
        byte[] body = new byte[size];
        Call call = app.post(path).body("image/png", body);
        Signatures.ofPost(app.contextPath() + path, body, nonce).forEach(call::header);
        return call;
    }

    private static Call name(String token) {
        return SHOP.get("/api/app/desk/name").bearer(token);
    }

    /** Pads a claim until the token has this length. Base64 skips one length in four, and then it is one longer. */
    private static String tokenOf(int length, String name) {
        var key = new HmacKey(SECRET.getBytes(StandardCharsets.UTF_8));
        String token = "";
        for (int padding = 0; token.length() < length; padding += Math.max(1, (length - token.length() - 1) * 3 / 4)) {
            token = Shop.ISSUER.token(
                    "HS256", key, header -> {}, "sub", name, "exp", Issuer.now() + 600, "pad", "p".repeat(padding));
        }
        return token;
    }

    private static String nonce() {
        return UUID.randomUUID().toString();
    }

    private static String quoted(int size) {
        return "{\"name\":\"" + "a".repeat(size - 11) + "\"}";
    }

    private static String array(String item, int count) {
        return "[" + (item + ",").repeat(count - 1) + item + "]";
    }

    private static long millis(Runnable call) {
        long start = System.nanoTime();
        call.run();
        return (System.nanoTime() - start) / 1_000_000;
    }
}
