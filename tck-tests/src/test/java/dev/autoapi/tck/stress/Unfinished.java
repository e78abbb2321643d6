package dev.autoapi.tck.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.results.Form;
import dev.autoapi.tck.results.RawCaller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The calls that a client can stop in the middle of. Each is started, and then neither written to nor read. */
enum Unfinished {
    JSON_BODY,
    UPLOAD,
    CHUNKED_UPLOAD,
    FORM_UPLOAD,
    SIGNED_UPLOAD,
    DOWNLOAD,
    ARRAY,
    BUSY_FEED,
    QUIET_FEED,
    LATE_DOWNLOAD;

    /** Enough to need a temporary file, also for a signed body. */
    private static final byte[] PART = new byte[400 << 10];

    private static final String TOKEN = "Authorization: Bearer " + Shop.token("ada");
    private static final String LENGTH = "Content-Length: " + 10 * PART.length;
    private static final String BYTES = "Content-Type: application/octet-stream";
    private static final String FILE = "/api/app/transfer/file";

    RawCaller start(App shop) throws IOException {
        return switch (this) {
            case JSON_BODY ->
                post(
                        shop,
                        "/api/app/intake/anything",
                        ("[" + "1,".repeat(1000)).getBytes(UTF_8),
                        TOKEN,
                        LENGTH,
                        "Content-Type: application/json");
            case UPLOAD -> post(shop, FILE, PART, TOKEN, LENGTH, BYTES);
            case CHUNKED_UPLOAD -> {
                byte[] chunkSize = (Integer.toHexString(2 * PART.length) + "\r\n").getBytes(UTF_8);
                RawCaller caller = post(shop, FILE, chunkSize, TOKEN, "Transfer-Encoding: chunked", BYTES);
                caller.write(PART);
                yield caller;
            }
            case FORM_UPLOAD -> {
                byte[] form =
                        new Form().file("file", "a.bin", "image/png", PART).unfinished();
                yield post(shop, FILE, form, TOKEN, LENGTH, "Content-Type: " + Form.TYPE);
            }
            case SIGNED_UPLOAD -> {
                List<String> headers = new ArrayList<>(List.of(LENGTH, BYTES));
                Signatures.ofPost(
                                shop.contextPath() + FILE,
                                PART,
                                UUID.randomUUID().toString())
                        .forEach((name, value) -> headers.add(name + ": " + value));
                yield post(shop, FILE, PART, headers.toArray(String[]::new));
            }
            case DOWNLOAD -> get(shop, "file?size=" + (1L << 40), "\r\n\r\n");
            case ARRAY -> get(shop, "lines?count=" + Integer.MAX_VALUE + "&width=8000", "\r\n\r\n");
            case BUSY_FEED -> get(shop, "feed?count=" + Integer.MAX_VALUE + "&width=8000", "data:");
            case QUIET_FEED -> get(shop, "silence?", "\r\n\r\n");
            case LATE_DOWNLOAD -> get(shop, "late-file?size=" + (1L << 40), "");
        };
    }

    boolean needsTemporaryFile() {
        return name().endsWith("UPLOAD");
    }

    /** Tells whether the service has been called, and holds something under this call's name. */
    boolean reachesService() {
        return this != JSON_BODY && !needsTemporaryFile();
    }

    private static RawCaller post(App shop, String path, byte[] start, String... headers) throws IOException {
        var caller = new RawCaller(shop, "POST", path, headers);
        caller.write(start);
        return caller;
    }

    private RawCaller get(App shop, String action, String readUpTo) throws IOException {
        var caller = new RawCaller(shop, "GET", "/api/app/transfer/" + action + "&ticket=" + this, TOKEN);
        caller.readUntil(readUpTo);
        return caller;
    }
}
