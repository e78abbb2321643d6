package dev.autoapi;

import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class a middleware bean, and says whose actions it wraps. The class implements {@link Middleware}, or has a
 * public {@code invoke} method whose parameters after the first are injected for each request.
 *
 * <pre>
 * &#64;Wraps(modules = "Reviews")
 * public class Quota {
 *     public CompletionStage&lt;?&gt; invoke(Middleware.Call call, Tenant tenant) { ... }
 * }
 * </pre>
 *
 * <p>To wrap only some services or actions, put an annotation of your own, marked {@code @NameBinding}, on them and on
 * the middleware.
 */
@Documented
@Stereotype
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Wraps {

    /** Stands for the host and all its modules. */
    String EVERYTHING = "*";

    /**
     * The system names of the modules whose actions are wrapped, or {@link #EVERYTHING}. With none, the host's
     * middleware wraps everything, and a module's wraps that module, or else whatever carries its name binding.
     */
    String[] modules() default {};
}
