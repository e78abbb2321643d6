package dev.autoapi.tck.production;

import static dev.autoapi.tck.production.Shop.ROOT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.Reply;
import dev.autoapi.tck.harness.Site;
import dev.autoapi.tck.security.Signer;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of server-configs/production, as a caller of {@code https://shop.example/store} meets them. */
@EnabledIfSystemProperty(
        named = "tck.production",
        matches = "true",
        disabledReason = "Needs the Maven profile production")
class ProductionIT {

    private static final Shop SHOP = new Shop();
    private static final String PROBE = "/api/app/probe";

    @BeforeAll
    static void start() throws Exception {
        SHOP.start();
    }

    @AfterAll
    static void stop() throws Exception {
        SHOP.close();
    }

    @Nested
    class OnPostgreSql {

        @Test
        void anOrderIsWrittenWholeOrNotAtAll() throws Exception {
            String book = newBook("Poésies 📚");
            String item = "{\"bookId\": " + book + ", \"quantity\": 2}";

            editor("POST", "/api/app/order")
                    .json("{\"items\": [" + item + ", " + item + "]}")
                    .send()
                    .hasStatus(422);
            assertThat(row(book)).isEqualTo("Poésies 📚 3");

            editor("POST", "/api/app/order")
                    .json("{\"items\": [" + item + "]}")
                    .send()
                    .hasStatus(200);
            assertThat(row(book)).isEqualTo("Poésies 📚 1");
        }

        @Test
        void theCatalogIsSearchedAndSorted() {
            get("/api/app/book?search=AUSTEN&genre=NOVEL&sorting=author.name,year%20desc&skipCount=1")
                    .hasJson("/totalCount", "3")
                    .hasString("/items/0/title", "Emma");
        }

        @Test
        void aBookTakesItsCoverAndTheModulesReviewsWithIt() throws Exception {
            String book = newBook("Illustrated");
            String cover = "/api/app/book/" + book + "/cover";
            byte[] image = Arrays.copyOf(HexFormat.of().parseHex("89504e470d0a1a0a"), 2 << 20);
            editor("PUT", cover).body("image/png", image).send().hasStatus(204);
            editor("POST", "/api/reviews/review")
                    .json(review(book, "Fine"))
                    .send()
                    .hasStatus(200);
            assertThat(get(cover).bytes()).isEqualTo(image);
            get("/api/reviews/review/by-book/" + book).hasJson("/count", "1");

            editor("DELETE", "/api/app/book/" + book).send().hasStatus(204);

            for (String table : List.of("cover", "review", "pg_largeobject_metadata")) {
                assertThat(SHOP.database.value("select count(*) from " + table))
                        .as(table)
                        .isEqualTo("0");
            }
        }

        @Test
        void textThatItCannotStoreIsTheCallersMistake() {
            get("/api/app/book?search=a%00").hasStatus(400).hasString("/errors/0/field", "search");
            editor("POST", "/api/app/book").json(book("a\\u0000")).send().hasStatus(400);
            editor("POST", "/api/app/author")
                    .json("{\"name\": \"a\\u0000\"}")
                    .send()
                    .hasStatus(400);
            editor("POST", "/api/reviews/review")
                    .json(review("1", "a\\u0000"))
                    .send()
                    .hasStatus(400);
        }

        @Test
        void droppedConnectionsAreReplacedUnnoticed() throws Exception {
            get("/api/app/book").hasStatus(200);

            assertThat(SHOP.database.value("select count(pg_terminate_backend(pid, 5000)) from pg_stat_activity"
                            + " where usename = 'bookshop'"))
                    .isNotEqualTo("0");

            get("/api/app/book").hasStatus(200);
        }

        @Test
        void dataOutlivesACrashOfTheServer() throws Exception {
            String book = newBook("Lasting");
            String count = get("/api/app/book").string("/totalCount");

            SHOP.server.close();
            SHOP.server.start();

            get("/api/app/book/" + book).hasString("/title", "Lasting");
            get("/api/app/book").hasJson("/totalCount", count);
            assertThat(Long.parseLong(newBook("Next"))).isGreaterThan(Long.parseLong(book));
        }

        @Test
        void theServerWritesNoSecretToAnyFile() throws Exception {
            String password = SHOP.database.password.substring(0, 36);
            try (Stream<Path> files = Files.walk(SHOP.server.folder)) {
                for (Path file : files.filter(path -> path.toString().matches(".*\\.(log|xml|bak|yml)"))
                        .toList()) {
                    String text = Files.readString(file, ISO_8859_1);
                    assertThat(text.contains(password) || text.contains(SHOP.appSecret))
                            .as("%s", file)
                            .isFalse();
                }
            }
        }

        private String row(String book) throws Exception {
            return SHOP.database.value("select title || ' ' || stock from book where id = " + book);
        }

        private String review(String book, String text) {
            return "{\"bookId\": %s, \"stars\": 4, \"text\": \"%s\"}".formatted(book, text);
        }
    }

    @Nested
    class WithTokensFromAProvider {

        @Test
        void theyCarryTheNameAndTheRoles() {
            editor("GET", "/api/app/account/profile").send().hasJson("{\"name\": \"editor1\", \"editor\": true}");
            call("POST", "/api/app/book")
                    .bearer(SHOP.token("reader1"))
                    .json(book("No"))
                    .send()
                    .hasStatus(403);
        }

        @Test
        void noOthersCountNotEvenTheSamplesOwn() {
            String own = call("POST", "/api/app/account/register")
                    .json("{\"name\": \"editor1\", \"password\": \"" + SHOP.appSecret.substring(8) + "\"}")
                    .send()
                    .string("/accessToken");

            call("GET", "/api/app/order").bearer(own).send().hasStatus(401);
            call("GET", "/api/app/order")
                    .bearer(SHOP.provider.token("aud", "other-api"))
                    .send()
                    .hasString("/detail", "The token is for another audience");
        }
    }

    @Nested
    class AtTheLimits {

        @Test
        void anUploadOfTheLimitArrivesAndOneByteMoreGetsOurRefusal() {
            upload(100 << 20).hasJson(Integer.toString(100 << 20));
            upload((100 << 20) + 1).hasStatus(413).containsText("autoapi.limits.upload-size");
        }

        @Test
        void aFarLargerOneStopsAtTheProxy() {
            editor("POST", PROBE + "/weigh")
                    .header("Content-Length", "1000000000")
                    .send()
                    .hasStatus(413)
                    .containsText("nginx");
        }

        @Test
        void largeTokensAndQueriesReachAutoApi() {
            call("GET", PROBE + "/1")
                    .bearer(SHOP.token("ada", "r".repeat(11_000)))
                    .send()
                    .hasJson("\"ada 1\"");
            call("GET", PROBE + "/1")
                    .bearer("t".repeat(17_000))
                    .send()
                    .hasStatus(400)
                    .hasMediaType("application/problem+json");
            get("/api/app/book?" + "a=1&".repeat(1001)).hasStatus(400).containsText("autoapi.limits.");
        }

        private Reply upload(int bytes) {
            return editor("POST", PROBE + "/weigh")
                    .body("application/octet-stream", new byte[bytes])
                    .send();
        }
    }

    @Nested
    class BehindTheProxy {

        @ParameterizedTest
        @ValueSource(strings = {ROOT, "https://shop.example:8443/store"})
        void aLocationIsThePublicAddressWhateverTheCallerClaims(String root) {
            SHOP.proxy
                    .site(root)
                    .call("POST", PROBE)
                    .bearer(SHOP.token("ada"))
                    .header("X-Forwarded-Host", "other.example")
                    .header("X-Forwarded-Port", "81")
                    .header("X-Forwarded-Proto", "http")
                    .header("Forwarded", "host=other.example;proto=http")
                    .send()
                    .hasStatus(201)
                    .hasHeader("Location", root + "/api/app/probe/new");
        }

        @Test
        void descriptionsAndRedirectsLeadToThePublicAddress() {
            String document = "/api/autoapi/openapi.json";
            String server = get(document).string("/servers/0/url");
            String folder = get("/modules/reviews").hasStatus(302).header("Location");

            assertThat(SHOP.site.uri(document).resolve(server)).hasToString(ROOT + "/");
            assertThat(SHOP.site.uri("/modules/reviews").resolve(folder)).hasToString(ROOT + "/modules/reviews/");
            assertThat(get(document).text()
                            + get("/api/autoapi/client.js").hasStatus(200).text())
                    .doesNotContain("/bookshop", "127.0.0.1");
        }

        @ParameterizedTest
        @ValueSource(strings = {"/api/autoapi/explorer", "/api/autoapi/explorer/", "/"})
        void pagesFindAllThatTheyLinkTo(String page) {
            List<URI> links = Pattern.compile("(?:href|src)=\"(?!data:|#)([^\"]+)\"")
                    .matcher(get(page).hasStatus(200).text())
                    .results()
                    .map(link -> SHOP.site.uri(page).resolve(link.group(1)))
                    .toList();

            assertThat(links).hasSizeGreaterThan(2).allSatisfy(link -> {
                assertThat(link.toString()).startsWith(ROOT + "/");
                get(link.toString().substring(ROOT.length())).hasStatus(200);
            });
        }

        @Test
        void corsIsAnsweredOnceAndOnlyForTheListedOrigin() {
            preflight("https://app.example")
                    .hasStatus(204)
                    .hasHeader("Access-Control-Allow-Origin", "https://app.example");
            preflight("http://app.example").hasStatus(403).hasNoHeader("Access-Control-Allow-Origin");
            editor("POST", PROBE)
                    .header("Origin", "https://app.example")
                    .send()
                    .hasHeader("Access-Control-Allow-Origin", "https://app.example");
            editor("POST", PROBE)
                    .header("Origin", "https://shop.example")
                    .send()
                    .hasStatus(201);
        }

        @ParameterizedTest
        @ValueSource(strings = {ROOT, "https://shop.example:8443/store"})
        void aSignatureCoversThePublicAddress(String root) {
            String path = PROBE + "/ada%40shop.example%20%C3%A9?q=a%2Bb+c";

            signer(SHOP.proxy.site(root), path).sign().on("GET", path).send().hasJson("\"billing ada@shop.example é\"");
        }

        @ParameterizedTest
        @ValueSource(
                strings = {"http://shop.example/store", "https://other.example/store", "https://shop.example/bookshop"})
        void aSignatureForAnotherAddressIsRefused(String root) {
            var headers = signer(SHOP.proxy.site(root), PROBE + "/1").sign().headers();

            new Signer.Signed(SHOP.site, headers).on("GET", PROBE + "/1").send().hasStatus(401);
        }

        @ParameterizedTest
        @ValueSource(strings = {"/../store/api/app/book", "/%2e%2E/store/api/app/book", "/..;/bookshop/api/app/book"})
        void noPathLeavesTheApplication(String path) {
            get(path).hasStatus(400).containsText("nginx");
        }

        @Test
        void eventsArriveWhileTheFeedIsOpen() throws Exception {
            try (Socket socket = SHOP.proxy.connect()) {
                socket.setSoTimeout(30_000);
                String request = "GET /store/api/app/book/changes HTTP/1.0\r\nHost: shop.example\r\n\r\n";
                socket.getOutputStream().write(request.getBytes(UTF_8));
                var feed = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
                assertThat(feed.readLine()).contains(" 200");

                newBook("Announced");

                assertThat(feed.lines()
                                .filter(line -> line.startsWith("data:"))
                                .findFirst()
                                .orElseThrow())
                        .contains("Announced");
            }
        }

        @Test
        void theServerItselfIsOnlyOnLoopback() {
            assertThat(SHOP.server.daemon().sockets())
                    .isNotEmpty()
                    .allMatch(line -> line.matches(OwnServer.ON_LOOPBACK));
        }

        private Reply preflight(String origin) {
            return call("OPTIONS", PROBE)
                    .header("Origin", origin)
                    .header("Access-Control-Request-Method", "POST")
                    .send();
        }

        private Signer signer(Site site, String path) {
            return new Signer(site, "GET", path, "billing", SHOP.appSecret)
                    .covering("@method", "@path", "@query", "@scheme", "@authority", "@target-uri");
        }
    }

    private static String newBook(String title) {
        return editor("POST", "/api/app/book")
                .json(book(title))
                .send()
                .hasStatus(200)
                .string("/id");
    }

    private static String book(String title) {
        return """
                {"title": "%s", "authorId": 2, "genre": "POETRY", "year": 1890, "price": 4.25, "stock": 3}""".formatted(title);
    }

    private static Reply get(String path) {
        return call("GET", path).send();
    }

    private static Call editor(String verb, String path) {
        return call(verb, path).bearer(SHOP.token("editor1", "editor"));
    }

    private static Call call(String verb, String path) {
        return SHOP.site.call(verb, path);
    }
}
