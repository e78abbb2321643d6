package dev.autoapi.tck.sample;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.War;
import java.nio.file.Path;

/** The sample as the build packaged it, with users to sign in as. Tests change only what they have created. */
public final class Bookshop {

    /** The one deployment of the sample. */
    public static final App SHOP = War.from(Path.of("../sample-war/target/bookshop.war"))
            .user("editor", "editor")
            .user("customer")
            .user("stranger")
            .app();

    private Bookshop() {}

    /** Signs a request in as {@code editor}, {@code customer} or {@code stranger}. */
    public static Call as(String user, Call call) {
        return call.as(user);
    }

    /** Creates an author and returns the id. */
    public static String newAuthor(String name) {
        return as("editor", SHOP.post("/api/app/author"))
                .json("{\"name\": \"" + name + "\"}")
                .send()
                .hasStatus(200)
                .string("/id");
    }

    /** Creates a poetry book that costs 4.25 and returns the id. */
    public static String newBook(String title, String authorId, int stock) {
        return as("editor", SHOP.post("/api/app/book"))
                .json(book(title, authorId, stock))
                .send()
                .hasStatus(200)
                .string("/id");
    }

    static String book(String title, String authorId, int stock) {
        return """
                {"title": "%s", "authorId": %s, "genre": "POETRY", "year": 1890, "price": 4.25, "stock": %d}""".formatted(title, authorId, stock);
    }
}
