package dev.autoapi.tck.sample;

import static dev.autoapi.tck.sample.Bookshop.SHOP;
import static dev.autoapi.tck.sample.Bookshop.as;
import static dev.autoapi.tck.sample.Bookshop.newAuthor;
import static dev.autoapi.tck.sample.Bookshop.newBook;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.harness.Reply;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@FullServer
class OrdersIT {

    private final String author = newAuthor("William Blake");

    @Test
    void anOrderTakesStockAndIsSeenOnlyByItsCustomer() {
        String book = newBook("Songs of Innocence", author, 5);

        Reply order = order(2, book).hasStatus(200).hasJson("/total", "8.50");

        String path = "/api/app/order/" + order.string("/id");
        SHOP.get("/api/app/book/" + book).send().hasJson("/stock", "3");
        as("customer", SHOP.get(path)).send().hasJson(order.text());
        as("customer", SHOP.get("/api/app/order")).send().containsText("Songs of Innocence");
        as("stranger", SHOP.get(path)).send().hasStatus(404);
        as("stranger", SHOP.get("/api/app/order")).send().hasJson("[]");
        SHOP.get(path).send().hasStatus(401);
    }

    @Test
    void oneBookOutOfStockRollsBackTheWholeOrder() {
        String plenty = newBook("Songs of Experience", author, 5);
        String scarce = newBook("Milton", author, 1);

        order(2, plenty, scarce)
                .hasStatus(422)
                .hasString("/code", "Shop:OutOfStock")
                .hasString("/detail", "Not enough copies of Milton: 2 wanted, 1 left.");

        SHOP.get("/api/app/book/" + plenty).send().hasJson("/stock", "5");
    }

    @Test
    void theLastCopyIsSoldOnce() {
        String book = newBook("The Book of Thel", author, 1);

        List<CompletableFuture<Integer>> buyers = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> order(1, book).status(), task -> new Thread(task).start()))
                .limit(6)
                .toList();

        assertThat(buyers.stream().map(CompletableFuture::join))
                .containsOnlyOnce(200)
                .isSubsetOf(200, 409, 422);
        SHOP.get("/api/app/book/" + book).send().hasJson("/stock", "0");
    }

    @Test
    void anOrderedBookCannotBeDeleted() {
        String book = newBook("Jerusalem", author, 1);
        order(1, book).hasStatus(200);

        as("editor", SHOP.delete("/api/app/book/" + book))
                .send()
                .hasStatus(422)
                .hasString("/code", "Shop:BookWasOrdered");
    }

    private static Reply order(int quantity, String... books) {
        String items = Stream.of(books)
                .map(book -> "{\"bookId\": " + book + ", \"quantity\": " + quantity + "}")
                .collect(Collectors.joining(","));
        return as("customer", SHOP.post("/api/app/order"))
                .json("{\"items\": [" + items + "]}")
                .send();
    }
}
