package dev.autoapi.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.ProcessingException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real AutoAPI server would not do: keep silent, answer with something else, or hide its routes. */
class ApiClientTest {
    private static final String MOVED = """
            {"routes": [{"contracts": ["%s"], "servicePath": "/api/new/notes", "versions": [], "format": "problem",
              "signature": "get(java.lang.String)", "verb": "GET", "path": "/api/new/notes/one",
              "parameters": [{"name": "key", "in": "query"}]}]}""".formatted(NoteAppService.class.getName());

    public interface NoteAppService {
        Optional<Note> get(String id);

        CompletionStage<Note> getLater();

        void send(@HeaderParam("X-Topic") String topic);
    }

    public record Note(int stars) {}

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final CountDownLatch finished = new CountDownLatch(1);
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ApiClient.Builder builder =
            ApiClient.at(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/shop/"));
    private volatile int status = 200;
    private volatile String body = "{\"stars\": 5}";
    private ApiClient client;

    ApiClientTest() throws IOException {
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        finished.countDown();
        server.stop(0);
        if (client != null) {
            client.close();
        }
    }

    @Test
    void hiddenRoutesAreAskedForOncePerTokenAndTheConventionStandsIn() {
        var token = new AtomicReference<String>();
        NoteAppService notes = proxy(builder.token(token::get));
        assertThat(notes.get("a b")).contains(new Note(5));
        notes.get("c");
        token.set("good");
        notes.get("d");
        notes.get("e");

        assertThat(requests)
                .containsExactly(
                        "/shop/api/autoapi/routes",
                        "/shop/api/app/note/a%20b",
                        "/shop/api/app/note/c",
                        "/shop/api/autoapi/routes",
                        "/shop/api/new/notes/one?key=d",
                        "/shop/api/new/notes/one?key=e");
    }

    @Test
    void aSilentServerEndsInATimeOut() {
        status = 0;
        NoteAppService notes =
                proxy(builder.conventionalRoutes().timeouts(Duration.ofSeconds(10), Duration.ofMillis(100)));
        assertThatThrownBy(() -> notes.get("a"))
                .isInstanceOf(ProcessingException.class)
                .hasRootCauseInstanceOf(SocketTimeoutException.class);
        assertThatThrownBy(notes.getLater().toCompletableFuture()::join).hasCauseInstanceOf(ProcessingException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 404, 502})
    void aGatewaysPageIsAnErrorWithItsStatus(int gatewayStatus) {
        status = gatewayStatus;
        body = "<html>Not here</html>";
        NoteAppService notes = proxy(builder.conventionalRoutes());
        assertThatThrownBy(() -> notes.get("a"))
                .isInstanceOf(ApiException.class)
                .hasMessage("GET /api/app/note/a answered " + status);
        assertThat(requests).hasSize(1);
    }

    @Test
    void aValueThatTheTypeCannotHoldIsRefusedByName() {
        body = "{\"stars\": 4294967297}";
        NoteAppService notes = proxy(builder.conventionalRoutes());
        assertThatThrownBy(() -> notes.get("a"))
                .isInstanceOf(ProcessingException.class)
                .hasMessageContaining("stars: expected");
    }

    @Test
    void valuesThatWouldChangeTheRequestAreNotSent() {
        NoteAppService notes = proxy(builder.conventionalRoutes());
        assertThatThrownBy(() -> notes.get(".."))
                .hasMessage("The id of NoteAppService.get(String) is \"..\", which cannot be sent in a path.");
        assertThatThrownBy(() -> notes.get(null)).hasMessageContaining("is null");
        assertThatThrownBy(() -> notes.send("a\r\nB: c"))
                .hasMessage("The header X-Topic can hold only printable ASCII.");
        assertThat(notes)
                .hasToString("NoteAppService at http://127.0.0.1:"
                        + server.getAddress().getPort() + "/shop")
                .isEqualTo(notes);
        assertThat(requests).isEmpty();
    }

    @Test
    void mistakesInTheSetUpAreNamed() {
        assertThatThrownBy(() -> ApiClient.at(URI.create("localhost:8080")))
                .hasMessageContaining("https://example.org/shop");
        assertThatThrownBy(builder.setting("autoapi.style", "soap").setting("autoapi.url-cas", "camel")::build)
                .hasMessageContainingAll("Use rest or rpc.", "Did you mean autoapi.url-case?");
    }

    private NoteAppService proxy(ApiClient.Builder options) {
        client = options.build();
        return client.proxy(NoteAppService.class);
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(exchange.getRequestURI().toString());
        try (exchange) {
            if (status == 0) {
                finished.await();
            } else if (exchange.getRequestURI().getPath().endsWith("/routes")) {
                boolean admitted =
                        "Bearer good".equals(exchange.getRequestHeaders().getFirst("Authorization"));
                reply(exchange, admitted ? 200 : 401, admitted ? MOVED : "{}");
            } else {
                exchange.getResponseHeaders().add("Location", "/elsewhere");
                reply(exchange, status, body);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void reply(HttpExchange exchange, int status, String text) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(text.getBytes(UTF_8));
    }
}
