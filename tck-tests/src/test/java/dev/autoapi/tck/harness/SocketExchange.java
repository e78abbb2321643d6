package dev.autoapi.tck.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.http.Header;
import org.apache.http.HttpException;
import org.apache.http.HttpResponse;
import org.apache.http.impl.DefaultBHttpClientConnection;

/** One HTTP/1.1 exchange whose request is written byte for byte. */
record SocketExchange(String verb, String target, Map<String, List<String>> headers, byte[] body, boolean chunked) {

    private static final int CHUNK = 8192;

    Reply send(URI server, Site.Sockets sockets, String label) {
        try (Socket socket = sockets.open();
                var connection = new DefaultBHttpClientConnection(CHUNK)) {
            socket.setSoTimeout(Call.TIMEOUT_SECONDS * 1000);
            connection.bind(socket);
            // A server may answer before it has read the body, so writing must not hold up reading.
            var writer = new Thread(() -> write(socket, server), "request-writer");
            writer.setDaemon(true);
            writer.start();
            return read(connection, label);
        } catch (IOException e) {
            throw new UncheckedIOException(label, e);
        } catch (HttpException e) {
            throw new AssertionError(label + " got an answer that is not HTTP", e);
        }
    }

    private void write(Socket socket, URI server) {
        try {
            OutputStream out = new BufferedOutputStream(socket.getOutputStream(), 8 * CHUNK);
            out.write(head(server).getBytes(UTF_8));
            byte[] content = body == null ? new byte[0] : body;
            if (chunked) {
                for (int at = 0; at < content.length; at += CHUNK) {
                    int length = Math.min(CHUNK, content.length - at);
                    out.write((Integer.toHexString(length) + "\r\n").getBytes(UTF_8));
                    out.write(content, at, length);
                    out.write("\r\n".getBytes(UTF_8));
                }
                out.write("0\r\n\r\n".getBytes(UTF_8));
            } else {
                out.write(content);
            }
            out.flush();
        } catch (IOException stoppedReading) {
            // The reader reports the server's answer, or the lack of one.
        }
    }

    private String head(URI server) {
        var all = new TreeMap<String, List<String>>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(headers);
        all.putIfAbsent("Host", List.of(server.getAuthority()));
        if (chunked) {
            all.putIfAbsent("Transfer-Encoding", List.of("chunked"));
        } else if (body != null) {
            all.putIfAbsent("Content-Length", List.of(Integer.toString(body.length)));
        }
        var head = new StringBuilder(verb + " " + target + " HTTP/1.1\r\n");
        all.forEach((name, values) -> values.forEach(value -> head.append(name + ": " + value + "\r\n")));
        return head.append("\r\n").toString();
    }

    private Reply read(DefaultBHttpClientConnection connection, String label) throws IOException, HttpException {
        HttpResponse response;
        int status;
        do {
            response = connection.receiveResponseHeader();
            status = response.getStatusLine().getStatusCode();
        } while (status < 200);
        var received = new TreeMap<String, List<String>>(String.CASE_INSENSITIVE_ORDER);
        for (Header header : response.getAllHeaders()) {
            received.computeIfAbsent(header.getName(), name -> new ArrayList<>())
                    .add(header.getValue());
        }
        if (verb.equals("HEAD") || status == 204 || status == 304) {
            return new Reply(label, status, received, new byte[0]);
        }
        connection.receiveResponseEntity(response);
        try (InputStream content = response.getEntity().getContent()) {
            return new Reply(label, status, received, content.readAllBytes());
        }
    }
}
