package dev.autoapi.model;

/**
 * A step in building the model. Make yours a CDI bean, and place it among the built-in steps with {@code @Priority}:
 * lower runs earlier. One with no priority runs after the conventions.
 *
 * <pre>
 * &#64;Dependent
 * &#64;Priority(ModelProvider.ROUTING - 1)
 * public class LegacyAsRpc implements ModelProvider {
 *     public void firstPass(ApplicationModel application) { ... }
 * }
 * </pre>
 */
public interface ModelProvider {

    /** Finds the services, their actions and their parameters. */
    int DISCOVERY = 1000;

    /** Gives names, verbs, paths and sources. Its second pass makes paths and sources follow later changes. */
    int ROUTING = 2000;

    /** Reads the security annotations. */
    int ACCESS = 3000;

    /** Gives each service its CORS policy. */
    int CORS = 4000;

    /** Applies the builder's callbacks, then the conventions. */
    int CONVENTIONS = 5000;

    /** Runs after the first pass of each provider with a lower priority. */
    void firstPass(ApplicationModel application);

    /** Runs after all first passes, and after the second pass of each provider with a higher priority. */
    default void secondPass(ApplicationModel application) {}
}
