package dev.autoapi.tck.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.client.Invocation;
import jakarta.ws.rs.core.Response;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jboss.resteasy.client.jaxrs.ResteasyClientBuilder;

/** A request being put together. It goes through the JAX-RS client, unless that would change or refuse it. */
public final class Call {

    static final int TIMEOUT_SECONDS = 60;

    private static final String CONTENT_TYPE = "Content-Type";
    private static final Client CLIENT = ((ResteasyClientBuilder) ClientBuilder.newBuilder())
            .connectionPoolSize(64)
            .maxPooledPerRoute(64)
            // Servers close idle connections, and a shared application can be idle for long.
            .connectionTTL(5, TimeUnit.SECONDS)
            .readTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS)
            .build();

    private final String verb;
    private final URI base;
    private final String path;
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private byte[] body;
    private boolean verbatim;
    private boolean chunked;
    private Site.Sockets sockets;

    Call(String verb, URI base, String path) {
        this.verb = verb;
        this.base = base;
        this.path = path.isEmpty() || path.startsWith("/") ? path : "/" + path;
    }

    /** Adds a header. A name can be given more than once. */
    public Call header(String name, String value) {
        headers.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
        return this;
    }

    /** Signs in as a user of {@link War#user}. */
    public Call as(String user) {
        return basic(user, User.passwordOf(user));
    }

    /** Sends HTTP Basic credentials. */
    public Call basic(String user, String password) {
        byte[] pair = (user + ":" + password).getBytes(UTF_8);
        return header("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
    }

    /** Sends a bearer token. */
    public Call bearer(String token) {
        return header("Authorization", "Bearer " + token);
    }

    /** Sends this text, unchanged, as {@code application/json}. */
    public Call json(String text) {
        return body("application/json", text);
    }

    /** Sends this text in UTF-8. A null type sends no {@code Content-Type}. */
    public Call body(String contentType, String text) {
        return body(contentType, text.getBytes(UTF_8));
    }

    /** Sends these bytes. A null type sends no {@code Content-Type}. */
    public Call body(String contentType, byte[] bytes) {
        body = bytes;
        headers.remove(CONTENT_TYPE);
        return contentType == null ? this : header(CONTENT_TYPE, contentType);
    }

    /** Sends the body in chunks, with no {@code Content-Length}. */
    public Call chunked() {
        chunked = true;
        return verbatim();
    }

    /**
     * Writes the path and headers to a socket exactly as given, with no encoding or checks. The answer is read even if
     * the server stops reading the body, and a {@code Content-Length} header may differ from the body's length.
     */
    public Call verbatim() {
        verbatim = true;
        return this;
    }

    Call through(Site.Sockets ownSockets) {
        sockets = ownSockets;
        return verbatim();
    }

    /** Sends the request and reads the whole answer. */
    public Reply send() {
        return sockets == null ? Recording.keep(base, verb, path, exchange()) : exchange();
    }

    private Reply exchange() {
        String label = verb + " " + (path.length() > 200 ? path.substring(0, 200) + "..." : path);
        if (verbatim || clientWouldInterfere()) {
            String target = base.getRawPath() + (verbatim ? path : encodedPath());
            return new SocketExchange(verb, target, headers, body, chunked)
                    .send(base, sockets == null ? () -> new Socket(base.getHost(), base.getPort()) : sockets, label);
        }
        Invocation.Builder request =
                CLIENT.target(URI.create(base + encodedPath())).request();
        headers.forEach((name, values) -> values.forEach(value -> request.header(name, value)));
        Entity<byte[]> entity = body == null
                ? null
                : Entity.entity(body, headers.get(CONTENT_TYPE).get(0));
        try (Response response = request.method(verb, entity)) {
            // Not hasEntity(), which is false for any answer without a media type.
            boolean filled = response.getLength() != 0 && canHaveBody(response);
            byte[] content =
                    filled ? Objects.requireNonNullElse(response.readEntity(byte[].class), new byte[0]) : new byte[0];
            return new Reply(label, response.getStatus(), response.getStringHeaders(), content);
        }
    }

    private boolean canHaveBody(Response response) {
        return !verb.equals("HEAD") && response.getStatus() != 204 && response.getStatus() != 304;
    }

    /** The client refuses a body on GET, rewrites media types, and gives up when a large body is refused early. */
    private boolean clientWouldInterfere() {
        return body != null
                && (verb.equals("GET")
                        || body.length > 64 * 1024
                        || !List.of("application/json").equals(headers.get(CONTENT_TYPE)));
    }

    /** Encodes what no URI may hold, and leaves escapes as they are. */
    private String encodedPath() {
        var encoded = new StringBuilder();
        for (byte b : path.getBytes(UTF_8)) {
            boolean legal = b > ' ' && b < 127 && "\"#<>[\\]^`{|}".indexOf(b) < 0;
            encoded.append(legal ? Character.toString(b) : "%%%02X".formatted(b));
        }
        return encoded.toString();
    }
}
