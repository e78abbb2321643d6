package dev.autoapi.internal.binding;

import dev.autoapi.internal.cdi.Components;
import dev.autoapi.internal.json.JsonSetup;
import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.settings.Problems;
import dev.autoapi.internal.settings.Settings;
import dev.autoapi.internal.types.Instantiator;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds what the application has set up for JSON, parameters and validation. */
final class ApplicationSetup {

    private static final System.Logger LOG = System.getLogger("dev.autoapi");

    private final Components components;
    private final List<Class<?>> providers;
    private final Problems problems;

    ApplicationSetup(Components components, List<Class<?>> providers, Problems problems) {
        this.components = components;
        this.providers = providers;
        this.problems = problems;
    }

    JsonSetup json(Settings settings) {
        var json = new JsonSetup(settings, jsonbConfig(), new Injecting(), problems);
        components.closeLater(json::close);
        return json;
    }

    private JsonbConfig jsonbConfig() {
        Instance<JsonbConfig> beans = components.beanManager().createInstance().select(JsonbConfig.class);
        if (beans.isAmbiguous()) {
            problems.add(
                    "Several beans are a JsonbConfig, and AutoAPI can follow only one.",
                    "Give the others a qualifier.");
        } else if (beans.isResolvable()) {
            return beans.get();
        }
        for (Class<?> provider : providers) {
            if (ContextResolver.class.isAssignableFrom(provider)
                    && Types.argument(provider, ContextResolver.class, 0) == Jsonb.class) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        provider.getSimpleName() + " does not apply to AutoAPI, since a Jsonb does not tell how it is"
                                + " configured. To share its configuration, @Produces the JsonbConfig.");
            }
        }
        return new JsonbConfig();
    }

    List<ParamConverterProvider> converterProviders(ContextValues contexts) {
        return providers.stream()
                .filter(ParamConverterProvider.class::isAssignableFrom)
                .sorted(Comparator.comparingInt(ApplicationSetup::priority))
                .map(type -> contexts.inject((ParamConverterProvider) components.create(type)))
                .toList();
    }

    private static int priority(Class<?> provider) {
        Priority priority = provider.getAnnotation(Priority.class);
        return priority == null ? Priorities.USER : priority.value();
    }

    /** The container's factory comes first, since it gives constraint validators their injection. */
    ValidatorFactory validatorFactory() {
        Instance<ValidatorFactory> beans =
                components.beanManager().createInstance().select(ValidatorFactory.class);
        if (beans.isResolvable()) {
            return beans.get();
        }
        ValidatorFactory own = Validation.buildDefaultValidatorFactory();
        components.closeLater(own::close);
        return own;
    }

    /** Makes each adapter and deserializer once, with injection, as JSON-B does for those that write. */
    private final class Injecting implements Instantiator {

        private final Map<Class<?>, Object> made = new ConcurrentHashMap<>();

        @Override
        public synchronized <T> T create(Class<T> type) {
            return type.cast(made.computeIfAbsent(type, components::create));
        }
    }
}
