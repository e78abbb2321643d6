package dev.autoapi.tck.results;

import static dev.autoapi.tck.results.Results.APP;
import static dev.autoapi.tck.results.Results.UPLOAD_LIMIT;
import static dev.autoapi.tck.results.Results.eventually;
import static dev.autoapi.tck.results.Results.temporaryFiles;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.Node;
import dev.autoapi.tck.harness.Reply;
import dev.autoapi.tck.results.plain.Noise;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parameters that are, or hold, a {@code FileContent}. */
class UploadsIT {

    private static final int LARGE = 300_000;

    @AfterEach
    void noTemporaryFileIsLeft() {
        eventually(() -> assertThat(temporaryFiles(APP)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, LARGE, UPLOAD_LIMIT})
    void aFileComesAsAPartOrAsTheWholeBody(int size) throws IOException {
        String expected = "\"" + described("Übersicht.png", "image/png", size) + "\"";
        byte[] form = new Form()
                .file("file", "Übersicht.png", "image/png", noise(size))
                .bytes();
        upload("one").body(Form.TYPE, form).send().hasJson(expected);
        upload("one").body(Form.TYPE, form).chunked().send().hasJson(expected);
        if (size > 0) {
            upload("one")
                    .header("Content-Disposition", "attachment; filename*=UTF-8''%C3%9Cbersicht.png")
                    .body("image/png", noise(size))
                    .send()
                    .hasJson(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/plain", "application/x-www-form-urlencoded"})
    void aRawBodyMayHaveAnyType(String type) throws IOException {
        upload("one").body(type, noise(5)).send().hasJson("\"" + described("", type, 5) + "\"");
    }

    @Test
    void severalFilesComeBesideOtherFields() throws IOException {
        Form form = new Form()
                .file("photos", "C:\\Users\\ada\\a.jpg", "image/jpeg", noise(LARGE))
                .text("title", "Été")
                .file("photos", "../../b.png", "image/png", noise(7))
                .file("photos", "", "application/octet-stream", new byte[0])
                .text("year", "2026");

        upload("album")
                .body(Form.TYPE, form.bytes())
                .send()
                .hasJson("[\"Été 2026\", \"%s\", \"%s\"]"
                        .formatted(described("a.jpg", "image/jpeg", LARGE), described("b.png", "image/png", 7)));
    }

    @Test
    void theOtherParametersComeFromTheFormOrTheQuery() throws IOException {
        Form form = new Form().text("caption", "Dawn").file("file", "a.png", "image/png", noise(1));
        upload("7/captioned").body(Form.TYPE, form.bytes()).send().hasJson("\"7 Dawn 1\"");
        upload("7/captioned?caption=Dusk").body("image/png", noise(2)).send().hasJson("\"7 Dusk 2\"");
    }

    @Test
    void theFormDataOfJavaScriptIsRead() {
        assertThat(Node.run(
                        "results-form-data.mjs",
                        APP.uri("/api/app/upload/album").toString()))
                .startsWith("[\"Été 2026\",\"say \\\"履歴\\\".txt text/plain 3 3:");
    }

    @Test
    void aFieldThatIsWrongOrMissingIsNamed() throws IOException {
        Form wrong = new Form().text("year", "soon").file("photos", "a", "image/png", noise(LARGE));
        upload("album").body(Form.TYPE, wrong.bytes()).send().hasStatus(400).hasString("/errors/0/field", "year");
        upload("one")
                .body(Form.TYPE, new Form().text("other", "x").bytes())
                .send()
                .hasStatus(400)
                .hasString("/errors/0/field", "file");
        upload("one")
                .body(Form.TYPE, new Form().text("file", "x").bytes())
                .send()
                .hasStatus(400)
                .hasString("/errors/0/field", "file");
        upload("one").send().hasStatus(400).hasString("/errors/0/field", "file");
    }

    @Test
    void aBrokenFormIs400() throws IOException {
        Form form = new Form().file("file", "a", "image/png", noise(LARGE));
        upload("one")
                .body(Form.TYPE, form.unfinished())
                .send()
                .hasStatus(400)
                .containsText("before its closing boundary");
        upload("one")
                .body("multipart/form-data", form.bytes())
                .send()
                .hasStatus(400)
                .containsText("no usable boundary");
    }

    @Test
    void eachLimitIsNamedWhenItIsPassed() throws IOException {
        byte[] tooLarge = noise(UPLOAD_LIMIT + 1);
        Form twoHalves = new Form()
                .file("photos", "a", "image/png", noise(UPLOAD_LIMIT / 2))
                .file("photos", "b", "image/png", noise(UPLOAD_LIMIT / 2 + 1));
        var tooMany = new Form();
        for (int i = 0; i < 6; i++) {
            tooMany.text("title", "x");
        }

        refusedBy("upload-size", upload("one").body("image/png", tooLarge).send());
        refusedBy(
                "upload-size",
                upload("one").body("image/png", tooLarge).chunked().send());
        refusedBy(
                "upload-size",
                upload("album").body(Form.TYPE, twoHalves.bytes()).chunked().send());
        refusedBy(
                "upload-parts", upload("album").body(Form.TYPE, tooMany.bytes()).send());
        refusedBy(
                "json-size",
                upload("album")
                        .body(
                                Form.TYPE,
                                new Form().text("title", "x".repeat(70_000)).bytes())
                        .send());
    }

    @Test
    void anUploadLastsUntilTheAnswerIsWritten() throws IOException {
        assertThat(upload("echo")
                        .body("image/png", noise(LARGE))
                        .send()
                        .hasMediaType("image/png")
                        .bytes())
                .isEqualTo(noise(LARGE));
    }

    @Test
    void aFailedCallLeavesNoFile() throws IOException {
        upload("refuse").body("image/png", noise(LARGE)).send().hasStatus(422);
    }

    @ParameterizedTest
    @ValueSource(strings = {Form.TYPE, "image/png"})
    void aCallerWhoHangsUpLeavesNoFileAndReachesNoService(String type) throws IOException {
        String ticket = Results.ticket();
        try (var caller = new RawCaller(
                "POST",
                "/api/app/upload/noted",
                "Content-Type: " + type,
                "Content-Length: " + 2 * LARGE,
                "X-Ticket: " + ticket)) {
            caller.write(new Form().file("file", "a", "image/png", noise(LARGE)).unfinished());
            eventually(() -> assertThat(temporaryFiles(APP)).hasSize(1));
        }
        noTemporaryFileIsLeft();
        assertThat(Results.notes(ticket)).isEmpty();
    }

    private static void refusedBy(String limit, Reply reply) {
        reply.hasStatus(413).hasMediaType("application/problem+json").containsText("autoapi.limits." + limit);
    }

    private static Call upload(String action) {
        return APP.post("/api/app/upload/" + action);
    }

    private static byte[] noise(int size) throws IOException {
        return new Noise(size).readAllBytes();
    }

    static String described(String name, String type, int size) throws IOException {
        return name + " " + type + " " + size + " " + Noise.digest(new Noise(size));
    }
}
