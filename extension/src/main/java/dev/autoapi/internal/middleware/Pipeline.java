package dev.autoapi.internal.middleware;

import dev.autoapi.Middleware;
import dev.autoapi.internal.binding.ActionBinder;
import dev.autoapi.internal.call.Invocation;
import dev.autoapi.internal.call.Invoker;
import dev.autoapi.internal.security.Callers;
import dev.autoapi.internal.settings.Settings;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The chain of each of one WAR's actions. AutoAPI's own endpoints get only the correlation id. */
public final class Pipeline {

    private final Map<ActionModel, List<Link>> chains = new HashMap<>();
    private final Optional<Correlation> correlation;
    private final List<Link> forOwnEndpoints;
    private final Callers callers;

    public Pipeline(ApplicationModel model, MiddlewareBeans beans, Callers callers, Settings settings) {
        this.callers = callers;
        this.correlation = Correlation.read(settings);
        List<Link> links = new ArrayList<>();
        correlation.ifPresent(on -> links.add(builtIn(on, Middleware.CORRELATION)));
        forOwnEndpoints = List.copyOf(links);
        Audit.read(settings, beans.components().beanManager(), model.actions())
                .ifPresent(on -> links.add(builtIn(on, Middleware.AUDIT)));
        links.addAll(beans.links());
        links.sort(Comparator.comparingInt(Link::priority));
        for (ActionModel action : model.actions()) {
            chains.put(
                    action,
                    links.stream().filter(link -> link.wraps().test(action)).toList());
        }
    }

    private static Link builtIn(Middleware middleware, int priority) {
        return new Link(middleware.getClass(), priority, action -> true, Link.Body.of(middleware));
    }

    /** Returns the action's middleware around its binding and its service. */
    public Invocation around(ActionModel action, ActionBinder binder, Invoker service) {
        List<Link> chain = chains.getOrDefault(action, forOwnEndpoints);
        if (chain.isEmpty()) {
            return Invocation.of(binder, service);
        }
        return exchange -> new Passage(
                        chain,
                        binder,
                        service,
                        exchange,
                        callers.of(exchange.request().getSecurityContext()))
                .run();
    }

    /** Names the action's middleware, outermost first. */
    public List<String> namesOf(ActionModel action) {
        return chains.getOrDefault(action, List.of()).stream().map(Link::name).toList();
    }

    /** Returns the JAX-RS providers that the built-in middleware needs. */
    public List<Object> providers() {
        return correlation.<List<Object>>map(List::of).orElse(List.of());
    }
}
