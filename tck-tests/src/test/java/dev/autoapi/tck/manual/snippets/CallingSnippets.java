package dev.autoapi.tck.manual.snippets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.autoapi.ApplicationService;
import dev.autoapi.client.ApiClient;
import dev.autoapi.client.ApiException;
import dev.autoapi.embedded.EmbeddedServer;
import dev.autoapi.embedded.EmbeddedServerExtension;
import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.War;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages on clients, the embedded runtime, descriptions and building. It is abstract, so JUnit passes it over. */
abstract class CallingSnippets implements Shop {

    interface Tokens {
        String current();
    }

    interface BookAppServiceImpl {}

    interface GreetingAppService {}

    public interface BookAppService extends ApplicationService {
        BookDto get(long id);

        BookDto create(NewBook book);

        CompletionStage<Long> getCountAsync();
    }

    void call(Tokens tokens) {
        try (ApiClient shop = ApiClient.at(URI.create("https://example.org/shop"))
                .token(tokens::current)
                .build()) {
            BookAppService books = shop.proxy(BookAppService.class);
            System.out.println(books.get(1).title());
        }
    }

    @RegisterExtension
    static final EmbeddedServerExtension APP = EmbeddedServerExtension.of(BookAppServiceImpl.class);

    @Test
    void onlyEditorsCanCreate() {
        BookAppService asEditor = APP.client(APP.token("ada", "editor")).proxy(BookAppService.class);
        BookAppService asReader = APP.client(APP.token("bob")).proxy(BookAppService.class);

        assertEquals("Emma", asEditor.create(new NewBook("Emma")).title());
        assertThrows(ApiException.Forbidden.class, () -> asReader.create(new NewBook("Emma")));
    }

    void delete() throws Exception {
        var request = HttpRequest.newBuilder(APP.uri("api/app/book/1"))
                .header("Authorization", "Bearer " + APP.token("ada", List.of(), List.of("books:delete")))
                .DELETE()
                .build();

        assertEquals(
                204,
                HttpClient.newHttpClient()
                        .send(request, BodyHandlers.discarding())
                        .statusCode());
    }

    void start() {
        try (var server = EmbeddedServer.builder()
                .classes(BookAppServiceImpl.class)
                .setting("autoapi.style", "rpc")
                .start()) {
            System.out.println(server.uri());
        }
    }

    @Test
    void saveTheDescription() throws Exception {
        var request = HttpRequest.newBuilder(APP.uri("api/autoapi/openapi.json"))
                .header("Authorization", "Bearer " + APP.token("build"))
                .build();
        var saved = HttpClient.newHttpClient().send(request, BodyHandlers.ofString());
        assertEquals(200, saved.statusCode());
        Files.writeString(Path.of("target/openapi.json"), saved.body());
    }

    class GreetingIT {

        static final App APP = War.named("greeting")
                .packageOf(GreetingAppService.class)
                .setting("autoapi.root-path", "shop")
                .user("ada", "editor")
                .app();

        @Test
        void editorsAreGreeted() {
            APP.get("/api/shop/greeting").as("ada").send().hasStatus(200).hasJson("\"Hello, ada\"");
        }
    }
}
