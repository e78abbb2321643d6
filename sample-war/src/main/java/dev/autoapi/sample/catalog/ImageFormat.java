package dev.autoapi.sample.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of picture that are safe to show in a page. */
enum ImageFormat {
    PNG("\u0089PNG\r\n\u001A\n"),
    JPEG("\u00FF\u00D8\u00FF");

    private final String signature;

    ImageFormat(String signature) {
        this.signature = signature;
    }

    /** Goes by the first bytes, since an upload's media type is only what its sender claims. */
    static Optional<ImageFormat> of(byte[] image) {
        String start = new String(image, 0, Math.min(image.length, 8), ISO_8859_1);
        return Arrays.stream(values())
                .filter(format -> start.startsWith(format.signature))
                .findFirst();
    }

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    String mediaType() {
        return "image/" + extension();
    }
}
