package dev.autoapi.model;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Selects services and says how to publish them. It beats the settings, and what {@code @RemoteService} names beats it.
 * Where two selections disagree, the later wins. A selection that finds no service stops the deployment. AutoAPI
 * implements these interfaces, and may add methods to them.
 */
public interface ApiBuilder {

    /** Selects the services in a package and its subpackages. */
    Services inPackage(String name);

    /** Selects the bean of a class, or the beans that implement an interface. They need no marker. */
    Services type(Class<?> type);

    /** The set-up of the selected services. */
    interface Services {

        /** Narrows the selection to the classes that pass the test. */
        Services where(Predicate<Class<?>> test);

        /** Publishes the selected beans that have no marker too. Narrow a package with {@link #where} first. */
        Services includeUnmarked();

        /** Sets the root path, which may have several segments. */
        Services root(String path);

        Services style(ServiceModel.Style style);

        /** Puts another path than {@code services} before the root of RPC services. It may be empty. */
        Services rpcPrefix(String path);

        /** Says whether RPC methods take their verb from their name, or are all POST. */
        Services rpcConventionalVerbs(boolean conventional);

        /** Sets how results and errors are written. */
        Services format(ActionModel.Format format);

        /** Gives each service its path segment. The service holds the conventional name when it is asked. */
        Services serviceNames(Function<ServiceModel, String> normalizer);

        /** Gives each action its path segment. The action holds the conventional name when it is asked. */
        Services actionNames(Function<ActionModel, String> normalizer);

        /** Reads parameters of these types and their subtypes from the query, whatever the verb. */
        Services neverFromBody(Class<?>... types);

        /** Adds a JAX-RS filter or interceptor to each action. */
        Services filter(Class<?> filter);

        Services versions(String... versions);

        Services deprecatedVersions(String... versions);

        /** Calls back with each service, just before the conventions run. */
        Services forEach(Consumer<ServiceModel> callback);

        /** Selects the actions of that Java name. If there is none, the deployment stops. */
        Methods method(String name);
    }

    /** The set-up of the selected actions. */
    interface Methods {

        /** Sets the HTTP method, as an annotation such as {@code @GET} would. */
        Methods verb(String verb);

        /** Leaves the actions out of descriptions. They can still be called. */
        Methods hide();

        /** Takes the actions out of the API. */
        void remove();
    }
}
