package dev.autoapi.internal.description;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.internal.builtin.BuiltIns;
import dev.autoapi.internal.builtin.Document;
import dev.autoapi.internal.builtin.Documents;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.reflect.Resources;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Swagger UI and its page. They hold nothing of the application, so anyone may load them and then give a token. */
final class Explorer {
    private static final List<String> ASSETS =
            List.of("explorer.css", "explorer.js", "swagger-ui.css", "swagger-ui-bundle.js");

    private final Documents documents = new Documents();

    void addTo(BuiltIns endpoints) {
        endpoints.addOpen("explorer", this::page);
        for (String name : ASSETS) {
            endpoints.addOpen(
                    "assets/" + name,
                    exchange -> documents.get(name, () -> asset(name)).answer(exchange));
        }
    }

    private Response page(Exchange exchange) {
        String base = Html.baseOf(exchange);
        return documents
                .get(base, () -> {
                    String page = new String(Resources.read(Explorer.class, "explorer.html"), UTF_8);
                    return Document.text(page.replace("\"assets/", "\"" + base + "assets/"), "text/html");
                })
                .answer(exchange);
    }

    private static Document asset(String name) {
        String type = name.endsWith(".css") ? "text/css" : "text/javascript";
        return new Document(Resources.read(Explorer.class, name), type + ";charset=utf-8");
    }
}
