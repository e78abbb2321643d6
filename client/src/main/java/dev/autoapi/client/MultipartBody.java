package dev.autoapi.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.FileContent;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A form with files (RFC 7578). {@code EntityPart} would need a further module of each JAX-RS implementation. */
final class MultipartBody implements Body {
    private final String boundary = UUID.randomUUID().toString();
    private final List<Map.Entry<String, Object>> parts;

    /** Takes texts and files by name. */
    MultipartBody(List<Map.Entry<String, Object>> parts) {
        this.parts = List.copyOf(parts);
    }

    @Override
    public String mediaType() {
        return MediaType.MULTIPART_FORM_DATA + ";boundary=" + boundary;
    }

    @Override
    public void write(OutputStream out) throws IOException {
        for (Map.Entry<String, Object> part : parts) {
            write("--" + boundary + "\r\nContent-Disposition: form-data; name=" + quoted(part.getKey()), out);
            if (part.getValue() instanceof FileContent file) {
                String type = file.mediaType().replaceAll("\\p{Cntrl}", "");
                write("; filename=" + quoted(file.name()) + "\r\nContent-Type: " + type + "\r\n\r\n", out);
                new Body.File(file).write(out);
            } else {
                write("\r\n\r\n" + part.getValue(), out);
            }
            write("\r\n", out);
        }
        write("--" + boundary + "--\r\n", out);
    }

    /** Escapes as browsers do. */
    private static String quoted(String name) {
        return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
