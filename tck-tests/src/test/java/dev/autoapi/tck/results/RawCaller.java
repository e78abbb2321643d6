package dev.autoapi.tck.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;

/** A caller on a bare socket, who can hang up at any moment. */
final class RawCaller implements AutoCloseable {

    private final Socket socket;

    RawCaller(String verb, String path, String... headers) throws IOException {
        URI uri = Results.APP.uri(path);
        socket = new Socket(uri.getHost(), uri.getPort());
        socket.setSoTimeout(30_000);
        var head = new StringBuilder(verb + " " + Results.APP.contextPath() + path + " HTTP/1.1\r\n");
        head.append("Host: ").append(uri.getAuthority()).append("\r\n");
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        write((head + "\r\n").getBytes(UTF_8));
    }

    void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    String readUntil(String end) throws IOException {
        return Results.readUntil(socket.getInputStream(), end);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
