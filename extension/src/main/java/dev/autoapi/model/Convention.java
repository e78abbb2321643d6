package dev.autoapi.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation of your own carry a convention, which then applies wherever the annotation stands.
 *
 * <pre>
 * &#64;Convention(TenantFromHeader.class)
 * &#64;Retention(RUNTIME)
 * public &#64;interface Tenant {}
 * </pre>
 *
 * <p>An {@link ActionConvention} on a service applies to each of its actions. A {@link ParameterConvention} on a field
 * or a setter makes that a bound property.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
public @interface Convention {

    /**
     * A {@link ServiceConvention}, {@link ActionConvention} or {@link ParameterConvention}. It gets injection, but
     * must not be a bean: as one it would apply everywhere.
     */
    Class<?> value();
}
