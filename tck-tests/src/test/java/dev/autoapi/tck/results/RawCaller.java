package dev.autoapi.tck.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.tck.harness.App;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;

/** A caller on a bare socket, who can hang up at any moment. */
public final class RawCaller implements AutoCloseable {

    private final Socket socket;

    RawCaller(String verb, String path, String... headers) throws IOException {
        this(Results.APP, verb, path, headers);
    }

    public RawCaller(App app, String verb, String path, String... headers) throws IOException {
        URI uri = app.uri(path);
        socket = new Socket(uri.getHost(), uri.getPort());
        socket.setSoTimeout(30_000);
        var head = new StringBuilder(verb + " " + app.contextPath() + path + " HTTP/1.1\r\n");
        head.append("Host: ").append(uri.getAuthority()).append("\r\n");
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        write((head + "\r\n").getBytes(UTF_8));
    }

    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    public String readUntil(String end) throws IOException {
        return Results.readUntil(socket.getInputStream(), end);
    }

    /** Ends the connection with a reset, where {@link #close} ends it in order. */
    public void reset() throws IOException {
        socket.setSoLinger(true, 0);
        socket.close();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
