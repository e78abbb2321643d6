package dev.autoapi.tck.sample;

import static dev.autoapi.tck.sample.Bookshop.SHOP;
import static dev.autoapi.tck.sample.Bookshop.as;
import static dev.autoapi.tck.sample.Bookshop.newAuthor;
import static dev.autoapi.tck.sample.Bookshop.newBook;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.harness.Reply;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

@FullServer
class CoversIT {

    private static final byte[] PNG = Arrays.copyOf(HexFormat.of().parseHex("89504e470d0a1a0a"), 100_000);
    private static final byte[] JPEG = HexFormat.of().parseHex("ffd8ffe0");

    private final String book = "/api/app/book/" + newBook("Poésies", newAuthor("Stéphane Mallarmé"), 1);

    @Test
    void anEditorUploadsACoverAndAnyoneDownloadsIt() {
        SHOP.get(book + "/cover").send().hasStatus(404);
        SHOP.put(book + "/cover").body("image/jpeg", JPEG).send().hasStatus(401);

        upload().body("image/jpeg", JPEG).send().hasStatus(204);
        upload().body("application/octet-stream", PNG).send().hasStatus(204);

        Reply cover = SHOP.get(book + "/cover")
                .send()
                .hasMediaType("image/png")
                .hasHeader(
                        "Content-Disposition", "inline; filename=\"Poesies.png\"; filename*=UTF-8''Po%C3%A9sies.png");
        assertThat(cover.bytes()).isEqualTo(PNG);

        as("editor", SHOP.delete(book)).send().hasStatus(204);
        SHOP.get(book + "/cover").send().hasStatus(404);
    }

    @Test
    void whatIsNoPictureOrTooLargeIsRefusedInTheCallersLanguage() {
        upload().body("image/png", "<script>")
                .send()
                .hasStatus(422)
                .hasString("/detail", "A cover must be a PNG or JPEG image.");
        upload().header("Accept-Language", "en, de;q=0.5")
                .body("image/png", "<script>")
                .send()
                .hasString("/detail", "A cover must be a PNG or JPEG image.");
        upload().header("Accept-Language", "de")
                .body("image/png", Arrays.copyOf(PNG, 3 << 20))
                .send()
                .hasStatus(413)
                .hasString("/detail", "Ein Umschlag darf höchstens 2097152 Bytes haben.");
        SHOP.get(book + "/cover").send().hasStatus(404);
    }

    private Call upload() {
        return as("editor", SHOP.put(book + "/cover"));
    }
}
