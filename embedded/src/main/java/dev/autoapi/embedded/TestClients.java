package dev.autoapi.embedded;

import dev.autoapi.client.ApiClient;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.Unmanaged;
import jakarta.json.bind.JsonbConfig;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Makes the typed clients of one running server, with all that a remote client would have to be told about it. */
final class TestClients {

    private static final String ROLE = "role:";

    /** The settings that shape routes or JSON. A client refuses the server's others. */
    private static final String SHARED_KEYS =
            "autoapi\\.(root-path|style|url-case|errors|(verbs|rpc)\\..+|json\\.longs)";

    private final EmbeddedServer server;
    private final WebApplication application;
    private final TestTokens tokens;
    private ApiClient.@Nullable Builder template;

    TestClients(EmbeddedServer server, TestTokens tokens) {
        this.server = server;
        this.application = server.application();
        this.tokens = tokens;
    }

    synchronized ApiClient open(Supplier<@Nullable String> token) {
        if (template == null) {
            template = template();
        }
        ApiClient client = template.token(token).build();
        application.teardown().add(client);
        return client;
    }

    private ApiClient.Builder template() {
        ApiClient.Builder builder = ApiClient.at(server.uri());
        Config config = ConfigProvider.getConfig(application.loader());
        for (String key : config.getPropertyNames()) {
            if (key.matches(SHARED_KEYS)) {
                config.getOptionalValue(key, String.class).ifPresent(value -> builder.setting(key, value));
            }
        }
        Instance<JsonbConfig> json = application.beans().createInstance().select(JsonbConfig.class);
        if (json.isResolvable()) {
            builder.json(json.get());
        }
        application.contents().load(application.loader()).stream()
                .filter(type -> type.isAnnotationPresent(Provider.class))
                .filter(ParamConverterProvider.class::isAssignableFrom)
                .sorted(Comparator.comparingInt(TestClients::priority))
                .forEach(type -> builder.converters(create(type.asSubclass(ParamConverterProvider.class))));
        routes(config).ifPresent(builder::routes);
        return builder;
    }

    private static int priority(Class<?> provider) {
        Priority priority = provider.getAnnotation(Priority.class);
        return priority == null ? Priorities.USER : priority.value();
    }

    private <T> T create(Class<T> type) {
        var instance = new Unmanaged<>(application.beans(), type)
                .newInstance()
                .produce()
                .inject()
                .postConstruct();
        application.teardown().add(() -> instance.preDestroy().dispose());
        return instance.get();
    }

    /** Asks with a token of its own, since the test's caller may not be one who can read the description. */
    private Optional<String> routes(Config config) {
        List<String> roles = config.getOptionalValue("autoapi.description.access", String.class).stream()
                .map(String::strip)
                .filter(access -> access.regionMatches(true, 0, ROLE, 0, ROLE.length()))
                .map(access -> access.substring(ROLE.length()).strip())
                .toList();
        try (Client http = ClientBuilder.newClient();
                Response answer = http.target(server.uri().resolve("api/autoapi/routes"))
                        .request(MediaType.APPLICATION_JSON)
                        .header(
                                HttpHeaders.AUTHORIZATION,
                                "Bearer " + tokens.sign("autoapi-embedded", roles, List.of()))
                        .get()) {
            return answer.getStatus() == 200 ? Optional.of(answer.readEntity(String.class)) : Optional.empty();
        }
    }
}
