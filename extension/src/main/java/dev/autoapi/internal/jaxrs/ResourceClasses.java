package dev.autoapi.internal.jaxrs;

import static java.util.Objects.requireNonNull;

import dev.autoapi.internal.call.Endpoint;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.reflect.Origins;
import dev.autoapi.model.ActionModel;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Defines the generated resource classes of one WAR. An action gets its class at its first call, so that deployment
 * does not pay for thousands that the runtime would then have to analyse.
 */
public final class ResourceClasses extends ClassLoader implements Origins {

    private static final String PACKAGE = "dev.autoapi.generated.";

    private record Generated(Endpoint endpoint, Constructor<?> constructor) {}

    private final Map<ActionModel, Endpoint> endpoints = new HashMap<>();
    private final Map<ActionModel, Generated> generated = new ConcurrentHashMap<>();
    private final Map<Class<?>, ActionModel> origins = new ConcurrentHashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    public ResourceClasses(List<Endpoint> endpoints, ClassLoader war) {
        super("autoapi", war);
        endpoints.forEach(endpoint -> this.endpoints.put(endpoint.action(), endpoint));
    }

    /** Makes the root resource. Call it once. */
    public Object rootResource() {
        String name = PACKAGE + "Root";
        return create(define(name, ResourceWriter.root(name)).getConstructors()[0], this);
    }

    Object instantiate(Exchange exchange) {
        Generated resource = generated.get(exchange.action());
        if (resource == null) {
            resource = generated.computeIfAbsent(exchange.action(), this::generate);
        }
        return create(resource.constructor, resource.endpoint, exchange);
    }

    @Override
    public @Nullable Object originOf(Class<?> type) {
        return origins.get(type);
    }

    private Generated generate(ActionModel action) {
        String name = PACKAGE + action.service() + "_" + action.method().getName() + "_" + count.incrementAndGet();
        Endpoint endpoint = requireNonNull(endpoints.get(action));
        Class<?> type = define(name, ResourceWriter.action(name, endpoint));
        origins.put(type, action);
        return new Generated(endpoint, type.getConstructors()[0]);
    }

    private Class<?> define(String name, byte[] code) {
        return defineClass(name, code, 0, code.length, ResourceClasses.class.getProtectionDomain());
    }

    private static Object create(Constructor<?> constructor, Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The generated " + constructor.getName() + " cannot be instantiated", e);
        }
    }
}
