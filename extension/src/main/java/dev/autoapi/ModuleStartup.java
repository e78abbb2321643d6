package dev.autoapi;

import dev.autoapi.model.ApiBuilder;
import dev.autoapi.model.ApiSetup;
import java.util.concurrent.ScheduledExecutorService;

/**
 * A module's start-up class: a CDI bean in the module's JAR. A module has at most one.
 *
 * <pre>
 * &#64;ApplicationScoped
 * public class ReviewsStartup implements ModuleStartup {
 *     &#64;Inject Ratings ratings;
 *
 *     public void start(Context module) {
 *         module.executor().scheduleWithFixedDelay(ratings::recount, 0, 1, TimeUnit.HOURS);
 *     }
 * }
 * </pre>
 */
public interface ModuleStartup extends ApiSetup {

    /** Sets the module's API up. The builder selects only classes of this module. */
    @Override
    default void configure(ApiBuilder api) {}

    /**
     * Runs at the first deployment after the module was marked to install. If it fails, the module stays inactive. It
     * then runs again at the next deployment, as it does if the server dies during it.
     */
    default void install() throws Exception {}

    /** Runs at each deployment, after the modules that this one needs have started. A failure stops the deployment. */
    default void start(Context module) throws Exception {}

    /** Runs when the application stops: after the module's scheduled work has ended, and before those it needs stop. */
    default void stop() throws Exception {}

    /**
     * Runs at the first deployment after the module was marked to uninstall. Of the module's beans, only this one and
     * those that it injects, directly or not, exist then. If it fails, it runs again at the next deployment.
     */
    default void uninstall() throws Exception {}

    /** What a running module is given. AutoAPI implements this interface, and may add methods to it. */
    interface Context {

        /**
         * Returns the server's managed executor, as this module sees it: when the module stops, its waiting tasks are
         * cancelled and its running ones interrupted.
         */
        ScheduledExecutorService executor();
    }
}
