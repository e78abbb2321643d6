package dev.autoapi.internal.types;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One property of an object, in one direction.
 *
 * @param name the name on the wire
 * @param javaName the name in Java, which Bean Validation reports
 * @param required on the way in, whether the caller must send it; on the way out, whether it is always written
 * @param nullable whether its value on the wire can be {@code null}
 * @param defaultValue the text of its {@code @DefaultValue}, which stands in when the caller sends none
 * @param annotations from its accessor, creator parameter and field, nearest first
 * @param access the field, the getter, the setter or the creator's parameter that the value goes through
 */
public record Property(
        String name,
        String javaName,
        Shape shape,
        boolean required,
        boolean nullable,
        @Nullable String defaultValue,
        Constraints constraints,
        List<Annotation> annotations,
        AnnotatedElement access) {

    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
        return Annotations.first(annotations, type);
    }
}
