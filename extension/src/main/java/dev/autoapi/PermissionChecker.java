package dev.autoapi;

/**
 * A CDI bean that grants permissions from the application's own rules or data. It is asked about a signed-in caller
 * whose credentials do not carry the permission. Where there are several such beans, one grant is enough.
 *
 * <pre>
 * &#64;ApplicationScoped
 * public class StaffPermissions implements PermissionChecker {
 *     public boolean grants(Caller caller, String permission) {
 *         return permission.startsWith("books:") &amp;&amp; caller.hasRole("editor");
 *     }
 * }
 * </pre>
 */
@FunctionalInterface
public interface PermissionChecker {

    /**
     * Tells whether the caller has the permission.
     *
     * @param caller the caller, whose {@link Caller#hasPermission} here answers from the credentials alone
     */
    boolean grants(Caller caller, String permission);
}
