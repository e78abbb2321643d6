package dev.autoapi.client;

import dev.autoapi.FileContent;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.client.Invocation;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends requests through a JAX-RS client, which sees only bytes and so needs no provider. */
final class Transport implements AutoCloseable {
    private static final Set<String> VERBS_WITH_BODY = Set.of(HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH);

    private final Client client;
    private final String base;
    private final Map<String, Supplier<@Nullable String>> headers;
    private final @Nullable Signer signer;

    Transport(Client client, URI base, Map<String, Supplier<@Nullable String>> headers, @Nullable Signer signer) {
        this.client = client;
        this.base = base.toASCIIString().replaceAll("/+$", "");
        this.headers = new LinkedHashMap<>(headers);
        this.signer = signer;
    }

    /** Asks the suppliers of the headers that every request has. */
    Map<String, String> currentHeaders() {
        Map<String, String> current = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, supplier) -> {
            String value = supplier.get();
            if (value != null) {
                current.put(name, value);
            }
        });
        return current;
    }

    Answer send(Request request, Map<String, String> common) {
        URI uri = URI.create(base + request.target());
        Invocation.Builder invocation = client.target(uri)
                .request()
                // A redirect would take the token elsewhere, and could turn the call into a GET.
                .property("jersey.config.client.followRedirects", false);
        common.forEach((name, value) -> {
            if (request.headers().stream().noneMatch(own -> own.getKey().equalsIgnoreCase(name))) {
                invocation.header(name, checked(name, value));
            }
        });
        request.headers().forEach(own -> invocation.header(own.getKey(), checked(own.getKey(), own.getValue())));
        if (signer == null) {
            return send(request, invocation, request.body());
        }
        try {
            return sendSigned(signer, uri, request, invocation);
        } catch (IOException e) {
            throw new ProcessingException("The body of " + request + " cannot be signed.", e);
        }
    }

    /** The digest goes before the body, so a body that can be read only once waits in a temporary file. */
    private static Answer sendSigned(Signer signer, URI uri, Request request, Invocation.Builder invocation)
            throws IOException {
        Body body = request.body();
        if (body == null || body instanceof Body.Bytes) {
            String digest = body == null ? null : Signer.digest(body, OutputStream.nullOutputStream());
            signer.headers(request.verb(), uri, digest).forEach(invocation::header);
            return send(request, invocation, body);
        }
        Path spool = Files.createTempFile("autoapi-client", null);
        try {
            String digest = Signer.digest(body, Files.newOutputStream(spool));
            signer.headers(request.verb(), uri, digest).forEach(invocation::header);
            try (FileContent copy = FileContent.of("", body.mediaType(), spool)) {
                return send(request, invocation, new Body.File(copy));
            }
        } finally {
            Files.deleteIfExists(spool);
        }
    }

    private static Answer send(Request request, Invocation.Builder invocation, @Nullable Body body) {
        if (body == null && !VERBS_WITH_BODY.contains(request.verb())) {
            return new Answer(request, invocation.method(request.verb()));
        }
        Entity<?> entity;
        if (body == null) {
            // Jersey refuses a PUT without an entity.
            entity = Entity.entity(new byte[0], MediaType.APPLICATION_OCTET_STREAM_TYPE);
        } else if (body instanceof Body.Bytes bytes) {
            entity = Entity.entity(bytes.content(), bytes.mediaType());
        } else {
            // Jersey would otherwise gather the files in memory to count them.
            invocation.property("jersey.config.client.request.entity.processing", "CHUNKED");
            entity = Entity.entity(body, body.mediaType());
        }
        return new Answer(request, invocation.method(request.verb(), entity));
    }

    /** The clients disagree on other characters, and some would let a line break start another header. */
    private static String checked(String name, String value) {
        if (!value.chars().allMatch(letter -> (letter >= ' ' && letter <= '~') || letter == '\t')) {
            throw new IllegalArgumentException("The header " + name + " can hold only printable ASCII.");
        }
        return value;
    }

    @Override
    public void close() {
        client.close();
    }

    @Override
    public String toString() {
        return base;
    }
}
