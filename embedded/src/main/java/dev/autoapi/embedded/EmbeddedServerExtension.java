package dev.autoapi.embedded;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs an {@link EmbeddedServer} for JUnit 5 tests: one for the class when the field is static, and otherwise one for
 * each test. The application's token settings are replaced, so that it trusts {@link #token} and no real issuer.
 *
 * <pre>
 * &#64;RegisterExtension
 * static final EmbeddedServerExtension APP = EmbeddedServerExtension.of(BookAppService.class);
 *
 * &#64;Test
 * void editorsCanDelete() throws Exception {
 *     var request = HttpRequest.newBuilder(APP.uri("api/app/book/1"))
 *             .header("Authorization", "Bearer " + APP.token("ada", "editor"))
 *             .DELETE();
 *     ...
 * }
 * </pre>
 */
public final class EmbeddedServerExtension
        implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback {

    private final EmbeddedServer.Builder builder;
    private final TestTokens tokens = new TestTokens();
    private @Nullable EmbeddedServer server;
    private @Nullable String startedFor;

    private EmbeddedServerExtension(EmbeddedServer.Builder builder) {
        this.builder = builder;
    }

    /** Runs the packages of these classes, with their subpackages, on a free port. */
    public static EmbeddedServerExtension of(Class<?>... members) {
        return of(EmbeddedServer.builder().classes(members));
    }

    /** Runs what the builder describes. */
    public static EmbeddedServerExtension of(EmbeddedServer.Builder builder) {
        return new EmbeddedServerExtension(builder);
    }

    /** Returns the address of a path in the application, such as {@code api/app/book}. */
    public synchronized URI uri(String path) {
        if (server == null) {
            throw new IllegalStateException("The server is not running. Put @RegisterExtension on this field.");
        }
        return URI.create(server.uri() + path.replaceFirst("^/", ""));
    }

    /** Returns a bearer token for a caller with these roles. It is good for an hour. */
    public String token(String name, String... roles) {
        return token(Map.of("sub", name, "groups", List.of(roles)));
    }

    /** Returns a bearer token with these claims. Unless they say otherwise, it is good for an hour. */
    public String token(Map<String, ?> claims) {
        return tokens.sign(claims);
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        start(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        start(context);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        stop(context);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        stop(context);
    }

    private synchronized void start(ExtensionContext context) {
        if (server == null) {
            server = builder.start(tokens.settings());
            startedFor = context.getUniqueId();
        }
    }

    /** The end of a test or of a nested class leaves the outer class's server running. */
    private synchronized void stop(ExtensionContext context) {
        if (server != null && context.getUniqueId().equals(startedFor)) {
            server.close();
            server = null;
        }
    }
}
