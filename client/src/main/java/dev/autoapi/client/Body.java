package dev.autoapi.client;

import dev.autoapi.FileContent;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;

/** The body of a request. Only one that is held in memory can be written twice. */
interface Body extends StreamingOutput {
    String mediaType();

    @SuppressWarnings("ArrayRecordComponent") // It is neither compared nor changed.
    record Bytes(String mediaType, byte[] content) implements Body {
        @Override
        public void write(OutputStream out) throws IOException {
            out.write(content);
        }
    }

    /** Closes the file once it is sent. */
    record File(FileContent file) implements Body {
        @Override
        public String mediaType() {
            return file.mediaType();
        }

        @Override
        public void write(OutputStream out) throws IOException {
            try (file) {
                long sent = file.stream().transferTo(out);
                if (sent != file.length().orElse(sent)) {
                    throw new IOException(file + " has " + sent + " bytes, not the "
                            + file.length().getAsLong() + " that it declares.");
                }
            }
        }
    }
}
