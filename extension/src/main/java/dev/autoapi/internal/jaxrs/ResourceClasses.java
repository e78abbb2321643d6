package dev.autoapi.internal.jaxrs;

import static java.util.Objects.requireNonNull;

import dev.autoapi.internal.call.Endpoint;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.reflect.Origins;
import dev.autoapi.internal.wire.ActionResult;
import dev.autoapi.model.ActionModel;
import java.lang.System.Logger.Level;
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

    private static final System.Logger LOG = System.getLogger("dev.autoapi");
    private static final String PACKAGE = "dev.autoapi.generated.";

    private final Map<ActionModel, Endpoint> endpoints = new HashMap<>();
    private final Map<ActionModel, ActionResource> generated = new ConcurrentHashMap<>();
    /** For requests that have passed a servlet filter without async support. */
    private final Map<ActionModel, ActionResource> neverSuspending = new ConcurrentHashMap<>();

    private final Map<Class<?>, ActionModel> origins = new ConcurrentHashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    public ResourceClasses(List<Endpoint> endpoints, ClassLoader war) {
        super("autoapi", war);
        endpoints.forEach(endpoint -> this.endpoints.put(endpoint.action(), endpoint));
    }

    /** Makes the root resource. Call it once. */
    public ActionLocator rootResource() {
        String name = PACKAGE + "Root";
        return (ActionLocator) create(define(name, ResourceWriter.root(name)).getConstructors()[0], this);
    }

    Object instantiate(Exchange exchange) {
        boolean maySuspend = exchange.servletRequest().isAsyncSupported();
        Map<ActionModel, ActionResource> known = maySuspend ? generated : neverSuspending;
        ActionResource resource = known.get(exchange.action());
        if (resource == null) {
            resource = known.computeIfAbsent(exchange.action(), action -> generate(action, maySuspend));
        }
        return resource.serving(exchange);
    }

    @Override
    public @Nullable Object originOf(Class<?> type) {
        return origins.get(type);
    }

    private ActionResource generate(ActionModel action, boolean maySuspend) {
        String name = PACKAGE + action.service() + "_" + action.method().getName() + "_" + count.incrementAndGet();
        Endpoint endpoint = requireNonNull(endpoints.get(action));
        ActionResult result = endpoint.results().declared();
        if (!maySuspend && (result.async() || result.kind() == ActionResult.Kind.EVENTS)) {
            LOG.log(
                    Level.WARNING,
                    action
                            + " holds a thread for each call, since a servlet filter in front of it has no async support. Set asyncSupported on that filter.");
        }
        Class<?> type = define(name, ResourceWriter.action(name, action, maySuspend && result.async()));
        origins.put(type, action);
        return (ActionResource) create(type.getConstructors()[0], endpoint);
    }

    private Class<?> define(String name, byte[] code) {
        return defineClass(name, code, 0, code.length, ResourceClasses.class.getProtectionDomain());
    }

    private static Object create(Constructor<?> constructor, Object argument) {
        try {
            return constructor.newInstance(argument);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The generated " + constructor.getName() + " cannot be instantiated", e);
        }
    }
}
