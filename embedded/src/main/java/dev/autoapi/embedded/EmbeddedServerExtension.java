package dev.autoapi.embedded;

import dev.autoapi.client.ApiClient;
import java.net.URI;
import java.util.Collection;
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
 * static final EmbeddedServerExtension APP = EmbeddedServerExtension.of(BookAppServiceImpl.class);
 *
 * &#64;Test
 * void editorsCanCreate() {
 *     BookAppService books = APP.client(APP.token("ada", "editor")).proxy(BookAppService.class);
 *     assertEquals("Emma", books.create(new NewBook("Emma")).title());
 * }
 * </pre>
 */
public final class EmbeddedServerExtension
        implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback {

    /** A running server, and the id of the test or class that it ends with. */
    private record Run(EmbeddedServer server, TestClients clients, String owner) {}

    private final EmbeddedServer.Builder builder;
    private final TestTokens tokens = new TestTokens();
    private @Nullable Run run;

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
    public URI uri(String path) {
        return URI.create(running().server().uri() + path.replaceFirst("^/", ""));
    }

    /**
     * Returns a typed client for an anonymous caller. It follows the application's routes, JSON set-up and converters,
     * and is closed when the server stops.
     */
    public ApiClient client() {
        return running().clients().open(() -> null);
    }

    /** Returns a {@linkplain #client() typed client} that sends this bearer token. */
    public ApiClient client(String token) {
        return running().clients().open(() -> token);
    }

    /** Returns a bearer token for a caller with these roles. It is good for an hour. */
    public String token(String name, String... roles) {
        return token(name, List.of(roles), List.of());
    }

    /** Returns a bearer token for a caller with these roles and permissions. It is good for an hour. */
    public String token(String name, Collection<String> roles, Collection<String> permissions) {
        return tokens.sign(name, roles, permissions);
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

    private synchronized Run running() {
        if (run == null) {
            throw new IllegalStateException("The server is not running. Put @RegisterExtension on this field, and use"
                    + " it in a test or a @BeforeEach method, not in a field's initializer.");
        }
        return run;
    }

    private synchronized void start(ExtensionContext context) {
        if (run == null) {
            EmbeddedServer server = builder.start(tokens.settings());
            run = new Run(server, new TestClients(server, tokens), context.getUniqueId());
        }
    }

    /** The end of a test or of a nested class leaves the outer class's server running. */
    private synchronized void stop(ExtensionContext context) {
        if (run != null && context.getUniqueId().equals(run.owner())) {
            run.server().close();
            run = null;
        }
    }
}
