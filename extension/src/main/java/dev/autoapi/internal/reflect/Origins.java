package dev.autoapi.internal.reflect;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A class loader that remembers what each of its classes was generated for, so that no static registry has to. */
public interface Origins {

    @Nullable
    Object originOf(Class<?> generated);

    static <T> Optional<T> of(Class<?> type, Class<T> kind) {
        return type.getClassLoader() instanceof Origins origins
                ? Optional.ofNullable(origins.originOf(type))
                        .filter(kind::isInstance)
                        .map(kind::cast)
                : Optional.empty();
    }
}
