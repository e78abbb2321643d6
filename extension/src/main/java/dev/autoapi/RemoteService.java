package dev.autoapi;

import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Publishes a class as an application service, and adjusts what is published.
 *
 * <pre>
 * &#64;RemoteService
 * public class BookAppService {
 *     &#64;PermitAll
 *     public Book get(long id) { ... }    // GET /api/app/book/{id}
 * }
 * </pre>
 *
 * <p>This is a CDI stereotype with no scope: it alone makes the class a {@code @Dependent} bean. On an interface it
 * marks the service's contract. The nearest annotation wins as a whole, and a method's beats a class's.
 */
@Documented
@Inherited
@Stereotype
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface RemoteService {

    /** Whether the service or method can be called. When false, it answers 404. */
    boolean enabled() default true;

    /** Whether the service or method appears in descriptions of the API. It can be called either way. */
    boolean described() default true;

    /** The service's path segment, used as written. By default it comes from the type's name. Types only. */
    String name() default "";

    /** The path between {@code /api} and the service. By default it is {@code autoapi.root-path}. Types only. */
    String root() default "";

    /** The group that descriptions of the API put the service in. By default it is the root. Types only. */
    String group() default "";

    /** The API versions that the service answers. With none here or deprecated, it answers any. Types only. */
    String[] versions() default {};

    /** The API versions that the service still answers, with a header that says they are deprecated. Types only. */
    String[] deprecatedVersions() default {};

    /** Set to false to keep a service's or a method's answers out of the RPC style's envelope. */
    boolean envelope() default true;
}
