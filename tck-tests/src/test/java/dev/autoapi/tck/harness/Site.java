package dev.autoapi.tck.harness;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;

/** Where an application answers. Paths are relative to its root, as in {@code /api/app/book?title=Emma}. */
public interface Site {

    /** Opens a connection for each request. */
    interface Sockets {
        Socket open() throws IOException;
    }

    /** Returns the address of a path. */
    URI uri(String path);

    /** Starts a request with any verb. */
    Call call(String verb, String path);

    /** Returns a site that the test has started itself. Its host is never looked up: requests go to these sockets. */
    static Site at(String root, Sockets sockets) {
        return new Site() {
            @Override
            public URI uri(String path) {
                return URI.create(root + path);
            }

            @Override
            public Call call(String verb, String path) {
                return new Call(verb, uri(""), path).through(sockets);
            }
        };
    }
}
