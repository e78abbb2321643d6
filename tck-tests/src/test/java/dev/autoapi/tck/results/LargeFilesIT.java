package dev.autoapi.tck.results;

import static dev.autoapi.tck.results.Results.connect;
import static dev.autoapi.tck.results.Results.temporaryFiles;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.results.plain.Noise;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are larger than the server's heap, with the default limits. */
@FullServer
@EnabledIfSystemProperty(named = "tck.jvm-options", matches = "-Xmx256m .*", disabledReason = "Run with -Psmall-heap.")
class LargeFilesIT {

    private static final App APP = Results.war("results-large").app();
    private static final int UPLOAD = 100 << 20;
    private static final long DOWNLOAD = 1L << 30;

    @BeforeAll
    static void theHeapIsSmall() {
        assertThat(Long.parseLong(APP.get("/api/app/probe/heap").send().text())).isLessThanOrEqualTo(256 << 20);
    }

    @ParameterizedTest
    @ValueSource(longs = {DOWNLOAD, -1})
    void aGibibyteIsDownloaded(long claimed) throws IOException {
        HttpURLConnection download = connect(APP, DownloadsIT.noise("large", DOWNLOAD, claimed, false));

        assertThat(Noise.digest(download.getInputStream())).isEqualTo(Noise.digest(new Noise(DOWNLOAD)));
        assertThat(download.getContentLengthLong()).isEqualTo(claimed);
    }

    @Test
    void fourUploadsOfTheLargestSizeArriveTogether() throws Exception {
        Callable<String> part = () -> upload(true, UPLOAD);
        Callable<String> raw = () -> upload(false, UPLOAD);
        String expected = '"' + UploadsIT.described("", "image/png", UPLOAD) + '"';
        ExecutorService callers = Executors.newFixedThreadPool(4);
        try {
            for (Future<String> answer : callers.invokeAll(List.of(part, raw, part, raw))) {
                assertThat(answer.get()).isEqualTo(expected);
            }
        } finally {
            callers.shutdownNow();
        }
        assertThat(temporaryFiles(APP)).isEmpty();
    }

    @Test
    void oneMoreByteIsRefused() throws IOException {
        assertThat(upload(true, UPLOAD + 1)).contains("\"status\":413", "autoapi.limits.upload-size");
        assertThat(temporaryFiles(APP)).isEmpty();
    }

    private static String upload(boolean asPart, int size) throws IOException {
        byte[] head =
                asPart ? new Form().file("file", "", "image/png", new byte[0]).unfinished() : new byte[0];
        byte[] tail = asPart ? Form.END.getBytes(UTF_8) : new byte[0];
        HttpURLConnection call = connect(APP, "/api/app/upload/one");
        call.setDoOutput(true);
        call.setRequestProperty("Content-Type", asPart ? Form.TYPE : "image/png");
        call.setFixedLengthStreamingMode(head.length + size + tail.length);
        try (OutputStream body = call.getOutputStream()) {
            body.write(head);
            new Noise(size).transferTo(body);
            body.write(tail);
        }
        return new String(
                (call.getResponseCode() == 200 ? call.getInputStream() : call.getErrorStream()).readAllBytes(), UTF_8);
    }
}
