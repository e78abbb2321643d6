package dev.autoapi.tck.harness;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells what the IPv4 TCP sockets in Linux's {@code /proc} are for. */
public final class Sockets {

    /** A connection that a caller has opened and not closed. One that only the server still holds is not this. */
    public static final String OF_CALLER = "a caller's connection";

    private static final String ESTABLISHED = "01";
    private static final String LISTENING = "0A";

    private record Socket(int port, int peerPort, String state, String inode) {

        static Socket parse(String row) {
            String[] cells = row.strip().split(" +");
            return new Socket(portOf(cells[1]), portOf(cells[2]), cells[3], cells[9]);
        }

        private static int portOf(String address) {
            return Integer.parseInt(address.substring(address.indexOf(':') + 1), 16);
        }

        String purpose(Set<Integer> listening) {
            if (!state.equals(ESTABLISHED)) {
                return "a socket in TCP state " + state;
            }
            return listening.contains(port) ? OF_CALLER : "a connection to port " + peerPort;
        }
    }

    private Sockets() {}

    /** Returns each socket's purpose, by the target of its file descriptor. */
    static Map<String, String> purposes() {
        try {
            List<Socket> sockets = Files.readAllLines(Path.of("/proc/net/tcp")).stream()
                    .skip(1)
                    .map(Socket::parse)
                    .toList();
            Set<Integer> listening = sockets.stream()
                    .filter(socket -> socket.state.equals(LISTENING))
                    .map(Socket::port)
                    .collect(toSet());
            return sockets.stream()
                    .collect(toMap(
                            socket -> "socket:[" + socket.inode + "]",
                            socket -> socket.purpose(listening),
                            (first, second) -> first));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
