package dev.autoapi.tck.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jose4j.jwk.JsonWebKey.OutputControlLevel;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;

/** An identity provider's metadata and keys, on loopback. It can change its keys, fail and hang. */
public final class KeyServer implements AutoCloseable {

    private final HttpServer server;
    private final AtomicInteger fetches = new AtomicInteger();
    private volatile CompletableFuture<Void> mayAnswer = CompletableFuture.completedFuture(null);
    private volatile int status;
    private volatile String keys;

    public KeyServer(PublicJsonWebKey... keys) {
        publish(keys);
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.createContext("/keys", exchange -> {
            fetches.incrementAndGet();
            answer(exchange, this.keys);
        });
        serve("/.well-known/openid-configuration", """
                {"issuer": "%s", "jwks_uri": "%<s/keys", "authorization_endpoint": "%<s/authorize",
                 "token_endpoint": "%<s/token", "userinfo_endpoint": "%<s/userinfo",
                 "subject_types_supported": ["public"], "response_types_supported": ["code"],
                 "scopes_supported": ["openid", "email", "profile"], "id_token_signing_alg_values_supported": ["RS256"]}
                """.formatted(address()));
        server.start();
    }

    void serve(String path, String json) {
        server.createContext(path, exchange -> answer(exchange, json));
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public int fetches() {
        return fetches.get();
    }

    /** Serves these keys, and ends any failure or hang. */
    void publish(PublicJsonWebKey... published) {
        keys = new JsonWebKeySet(published).toJson(OutputControlLevel.PUBLIC_ONLY);
        status = 200;
        mayAnswer.complete(null);
    }

    void fail() {
        status = 502;
    }

    void hang() {
        mayAnswer = new CompletableFuture<>();
    }

    private void answer(HttpExchange exchange, String document) throws IOException {
        try (exchange) {
            mayAnswer.join();
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(document.getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        mayAnswer.complete(null);
        server.stop(0);
    }
}
