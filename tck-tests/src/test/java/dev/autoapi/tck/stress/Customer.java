package dev.autoapi.tck.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.results.Form;
import dev.autoapi.tck.results.plain.Noise;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.random.RandomGenerator;

/**
 * One caller of the shop, who checks the status, the content and the identity of every answer.
 *
 * @param acknowledged the buyer and quantity of each purchase that got a 200, by its id, for all customers
 */
record Customer(String name, String token, URI api, HttpClient http, Map<String, String> acknowledged) {

    /** What a customer does, and how many in a hundred of the errands that is. */
    enum Errand {
        READ(25),
        READ_LATER(10),
        READ_RELAYED(10),
        BUY_AND_READ(15),
        BUY_INVALID(5),
        BUY_ROLLED_BACK(5),
        FORBIDDEN(3),
        FORGED_TOKEN(3),
        NO_TOKEN(3),
        BROKEN_JSON(3),
        UNKNOWN_PATH(2),
        UPLOAD(4),
        DOWNLOAD(4),
        ARRAY(4),
        FEED(4);

        private final int share;

        Errand(int share) {
            this.share = share;
        }

        static Errand pick(RandomGenerator random) {
            int left = random.nextInt(100);
            for (Errand errand : values()) {
                left -= errand.share;
                if (left < 0) {
                    return errand;
                }
            }
            throw new IllegalStateException("The shares add up to less than 100.");
        }
    }

    void run(Errand errand, RandomGenerator random) throws IOException, InterruptedException {
        String id = new UUID(random.nextLong(), random.nextLong()).toString();
        String me = '"' + name + '"';
        switch (errand) {
            case READ -> assertThat(text(signedIn("desk/name"), 200)).isEqualTo(me);
            case READ_LATER ->
                assertThat(text(signedIn("desk/name-later"), 200)).isEqualTo(me);
            case READ_RELAYED ->
                assertThat(text(signedIn("desk/name-relayed"), 200)).isEqualTo(me);
            case BUY_AND_READ -> buyAndRead(id, random.nextInt(1, 100));
            case BUY_INVALID -> assertThat(text(purchase(id, 0), 400)).contains("quantity");
            case BUY_ROLLED_BACK -> assertThat(text(purchase(id, 100), 422)).contains("Shop:OutOfStock");
            case FORBIDDEN -> send(signedIn("desk/takings"), 403);
            case FORGED_TOKEN -> {
                String forged = token.substring(0, token.length() - 40) + id.substring(0, 8) + "A".repeat(32);
                send(request("desk/name").header("Authorization", "Bearer " + forged), 401);
            }
            case NO_TOKEN -> send(request("desk/name"), 401);
            case BROKEN_JSON -> send(json("purchase", "{\"id\": \"" + id), 400);
            case UNKNOWN_PATH -> send(signedIn(id), 404);
            case UPLOAD -> upload(random.nextInt(1, 200_000), random.nextBoolean());
            case DOWNLOAD -> {
                int size = random.nextInt(1, 200_000);
                byte[] file = send(signedIn("transfer/file?ticket=load&size=" + size), 200);
                assertThat(Noise.digest(new ByteArrayInputStream(file))).isEqualTo(Noise.digest(new Noise(size)));
            }
            case ARRAY ->
                assertThat(text(signedIn("transfer/lines?ticket=load&width=0&count=20"), 200))
                        .isEqualTo("[" + String.join(",", Collections.nCopies(20, me)) + "]");
            case FEED ->
                assertThat(text(signedIn("transfer/feed?ticket=load&width=0&count=5"), 200)
                                .lines()
                                .filter(line -> line.startsWith("data:")))
                        .containsExactlyElementsOf(Collections.nCopies(5, "data: " + me));
        }
    }

    private void buyAndRead(String id, int quantity) throws IOException, InterruptedException {
        String expected = name + " " + quantity;
        assertThat(text(purchase(id, quantity), 200)).isEqualTo('"' + expected + '"');
        acknowledged.put(id, expected);
        assertThat(text(signedIn("purchase/" + id), 200)).isEqualTo('"' + expected + '"');
    }

    private void upload(int size, boolean asForm) throws IOException, InterruptedException {
        byte[] file = new Noise(size).readAllBytes();
        byte[] body =
                asForm ? new Form().file("file", "a.png", "image/png", file).bytes() : file;
        HttpRequest.Builder upload = signedIn("transfer/file")
                .header("Content-Type", asForm ? Form.TYPE : "image/png")
                .POST(BodyPublishers.ofByteArray(body));
        assertThat(text(upload, 200)).isEqualTo('"' + name + " " + Noise.digest(new Noise(size)) + '"');
    }

    private HttpRequest.Builder purchase(String id, int quantity) {
        return json("purchase", "{\"id\": \"" + id + "\", \"quantity\": " + quantity + "}");
    }

    private HttpRequest.Builder json(String path, String body) {
        return signedIn(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(body));
    }

    private HttpRequest.Builder signedIn(String path) {
        return request(path).header("Authorization", "Bearer " + token);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(api.resolve(path)).timeout(Duration.ofSeconds(60));
    }

    private String text(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        return new String(send(request, status), UTF_8);
    }

    private byte[] send(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        HttpResponse<byte[]> answer = http.send(request.build(), BodyHandlers.ofByteArray());
        assertThat(answer.statusCode())
                .as(() -> new String(answer.body(), UTF_8))
                .isEqualTo(status);
        // The shop's response filter names the caller whom it sees. A late answer has no request scope to ask.
        boolean late = answer.uri().getPath().matches(".*-(later|relayed)");
        assertThat(answer.headers().firstValue("X-Caller").orElse(""))
                .as("the caller in the response filter")
                .isIn(late ? List.of(name, "") : List.of(status == 401 || status == 404 ? "" : name));
        return answer.body();
    }
}
