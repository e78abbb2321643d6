package dev.autoapi;

import java.util.Map;

/**
 * Who is making the current request. Inject it into a bean of any scope: each call on it answers for the request that
 * the thread is serving. For work that goes on in another thread, read what it needs first. AutoAPI implements this
 * interface, and may add methods to it.
 *
 * <pre>
 * &#64;Inject Caller caller;
 *
 * public List&lt;Order&gt; getList() {
 *     return caller.hasRole("clerk") ? orders.all() : orders.placedBy(caller.name());
 * }
 * </pre>
 */
public interface Caller {

    /** Tells whether a token, a signature or the container has identified the caller. */
    boolean isSignedIn();

    /** Returns the user's name, or the app key of a signed request. It is empty for an anonymous caller. */
    String name();

    /** Tells whether the caller has a role. An anonymous caller has none. */
    boolean hasRole(String role);

    /** Tells whether the caller's credentials or a {@link PermissionChecker} grant a permission. */
    boolean hasPermission(String permission);

    /**
     * Returns the claims of the caller's token, or an empty map when there is no token. A value is a {@code String},
     * {@code Long}, {@code Double}, {@code Boolean}, {@code List} or {@code Map}. Nothing in it can be changed.
     */
    Map<String, Object> claims();
}
