package dev.autoapi.embedded;

import io.undertow.Undertow;
import io.undertow.UndertowOptions;
import io.undertow.server.HttpHandler;
import java.net.BindException;
import java.net.InetSocketAddress;

/** Puts an application on a loopback port. */
final class HttpListener {

    private static final String HOST = "127.0.0.1";

    // Above the extension's own limits, so that its clearer refusals are the ones that callers see.
    private static final long MAX_BODY_BYTES = 128L << 20;
    private static final int MAX_QUERY_VALUES = 10_000;

    private HttpListener() {}

    /** Returns the origin that it listens at, such as {@code http://127.0.0.1:8080}. */
    static String open(int port, HttpHandler handler, Teardown teardown) {
        Undertow undertow = Undertow.builder()
                .addHttpListener(port, HOST, handler)
                .setServerOption(UndertowOptions.MAX_ENTITY_SIZE, MAX_BODY_BYTES)
                .setServerOption(UndertowOptions.MULTIPART_MAX_ENTITY_SIZE, MAX_BODY_BYTES)
                .setServerOption(UndertowOptions.MAX_PARAMETERS, MAX_QUERY_VALUES)
                .setServerOption(UndertowOptions.SHUTDOWN_TIMEOUT, 5_000)
                .build();
        try {
            undertow.start();
        } catch (RuntimeException e) {
            if (e.getCause() instanceof BindException) {
                throw new IllegalStateException(
                        "Cannot listen on port " + port + ". Free it, or choose another; 0 takes a free one.", e);
            }
            throw e;
        }
        teardown.add(undertow::stop);
        var bound = (InetSocketAddress) undertow.getListenerInfo().get(0).getAddress();
        return "http://" + HOST + ":" + bound.getPort();
    }
}
