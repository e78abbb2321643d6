package dev.autoapi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Overrides the {@code autoapi.cors.*} settings for one service. What it does not name stays as they say.
 *
 * <pre>
 * &#64;RemoteService
 * &#64;CrossOrigin(origins = "*", methods = "GET", credentials = false)
 * public class CatalogueAppService { ... }
 * </pre>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CrossOrigin {

    /** When false, no page of another origin may use the service. */
    boolean enabled() default true;

    /** The origins whose pages may call, such as {@code https://shop.example.com}, or {@code *} for any. */
    String[] origins() default {};

    /** The HTTP methods that they may use, or {@code *} for any. */
    String[] methods() default {};

    /** The request headers that they may send, or {@code *} for any. */
    String[] headers() default {};

    /** The response headers that they may read, or {@code *} for any. */
    String[] exposedHeaders() default {};

    /** How long a browser may keep the answer to a preflight. A negative value leaves it to the settings. */
    int maxAgeSeconds() default -1;

    /** Whether they may send cookies: {@code true} or {@code false}. It is an array so that it can be left out. */
    boolean[] credentials() default {};
}
