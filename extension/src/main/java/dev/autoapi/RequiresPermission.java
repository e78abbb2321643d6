package dev.autoapi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Admits only signed-in callers who have every one of the named permissions. They come from the token's {@code scope}
 * or {@code permissions} claim, from an app key, or from a {@link PermissionChecker}.
 *
 * <pre>
 * &#64;RequiresPermission("books:delete")
 * public void delete(long id) { ... }
 * </pre>
 *
 * <p>It applies on top of {@code @RolesAllowed}. A method's annotation replaces its class's, and {@code @PermitAll} on
 * a method lifts the class's.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface RequiresPermission {

    /** The permissions, all of which the caller must have. */
    String[] value();
}
