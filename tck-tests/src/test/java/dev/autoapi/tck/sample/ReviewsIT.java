package dev.autoapi.tck.sample;

import static dev.autoapi.tck.sample.Bookshop.SHOP;
import static dev.autoapi.tck.sample.Bookshop.as;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.harness.Node;
import org.junit.jupiter.api.Test;

/** The sample's module, which has a persistence unit of its own. */
@FullServer
class ReviewsIT {

    private static final String REVIEWS = "/api/reviews/review";

    private final String book = Bookshop.newBook("Goblin Market", Bookshop.newAuthor("Christina Rossetti"), 1);

    @Test
    void customersReviewABookOnceAndAnyoneReads() {
        as("customer", review(book, 5)).send().hasStatus(200);
        as("stranger", review(book, 2)).send().hasStatus(200);

        SHOP.get(REVIEWS + "/by-book/" + book)
                .send()
                .containsJson("{\"title\": \"Goblin Market\", \"count\": 2, \"averageStars\": 3.5}")
                .hasString("/latest/0/reviewer", "stranger");
        as("customer", review(book, 1)).send().hasString("/detail", "You have already reviewed Goblin Market.");
        as("customer", review(book, 1))
                .header("Accept-Language", "de")
                .send()
                .hasString("/detail", "Sie haben Goblin Market schon bewertet.");
    }

    @Test
    void aReviewNeedsACallerABookAndStars() {
        review(book, 5).send().hasStatus(401);
        as("customer", review("999999", 5)).send().hasStatus(404);
        as("customer", review(book, 6)).send().hasString("/errors/0/message", "must be 1 to 5 stars");
    }

    @Test
    void editorsModerateAndReviewsGoWithTheirBook() {
        String first = REVIEWS + "/" + as("customer", review(book, 1)).send().string("/id");
        String second = REVIEWS + "/" + as("stranger", review(book, 1)).send().string("/id");

        as("customer", SHOP.delete(first)).send().hasStatus(403);
        as("editor", SHOP.delete(first)).send().hasStatus(204);
        as("editor", SHOP.delete("/api/app/book/" + book)).send().hasStatus(204);

        as("editor", SHOP.delete(second)).send().hasStatus(404);
    }

    @Test
    void thePageHasTheShopsThemeAndPublishesAReviewAsText() {
        String password = "a long enough password";
        SHOP.post("/api/app/account/register")
                .json("{\"name\": \"critic\", \"password\": \"" + password + "\"}")
                .send()
                .hasStatus(200);
        String page = SHOP.uri("/modules/reviews/?book=" + book).toString();

        assertThat(Node.run("reviews-page.mjs", page, "critic", password, "<i>Ripe</i>")
                        .lines())
                .containsExactly(
                        "Nobody has reviewed Goblin Market yet.",
                        "4.0 of 5 stars, from 1 review.",
                        "★★★★☆ critic<i>Ripe</i>");
        SHOP.get("/modules/reviews/theme.css").send().containsText("the shop's colours");
    }

    private static Call review(String bookId, int stars) {
        return SHOP.post(REVIEWS).json("{\"bookId\": " + bookId + ", \"stars\": " + stars + ", \"text\": \"Well.\"}");
    }
}
