package dev.autoapi.tck.security;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.servers.Installation;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;

/** A real Keycloak on loopback, with one realm and a database in memory. */
final class Keycloak implements AutoCloseable {

    private static final Duration START_PATIENCE = Duration.ofMinutes(5);

    private final String password = UUID.randomUUID().toString();
    private final int port = Installation.freePort();
    private final Path log;
    private final Process process;

    Keycloak(Path home) throws IOException {
        log = home.resolve("keycloak.log");
        Path imports = Files.createDirectories(home.resolve("data/import"));
        try (InputStream realm = Keycloak.class.getResourceAsStream("/keycloak-realm.json")) {
            Files.copy(realm, imports.resolve("shop-realm.json"), REPLACE_EXISTING);
        }
        var command = new ProcessBuilder(
                "sh",
                home.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--import-realm",
                "--db=dev-mem",
                "--cache=local",
                "--http-host=" + Installation.HOST,
                "--http-port=" + port);
        command.environment().put("TEST_PASSWORD", password);
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    void awaitStart() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + START_PATIENCE.toNanos();
        while (!Files.readString(log).contains("Listening on") && process.isAlive() && System.nanoTime() < deadline) {
            Thread.sleep(500);
        }
        assertThat(log).content().contains("Listening on");
    }

    String issuer() {
        return "http://" + Installation.HOST + ":" + port + "/realms/shop";
    }

    /** Signs the realm's user in to a client, and returns the tokens. */
    JsonObject signIn(String client) throws IOException, InterruptedException {
        String form = "grant_type=password&scope=openid&username=editor1&client_id=" + client + "&password=" + password;
        HttpRequest request = HttpRequest.newBuilder(URI.create(issuer() + "/protocol/openid-connect/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        HttpResponse<String> answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Json.createReader(new StringReader(answer.body())).readObject();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
