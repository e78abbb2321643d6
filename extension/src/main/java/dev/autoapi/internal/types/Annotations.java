package dev.autoapi.internal.types;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds annotations where JSON-B looks for them. */
final class Annotations {

    private Annotations() {}

    static <A extends Annotation> Optional<A> first(Collection<Annotation> annotations, Class<A> type) {
        for (Annotation annotation : annotations) {
            if (type.isInstance(annotation)) {
                return Optional.of(type.cast(annotation));
            }
        }
        return Optional.empty();
    }

    /** Returns the annotations that set defaults for a class's properties: its own, its interfaces', its package's. */
    static List<Annotation> around(Class<?> type) {
        List<Annotation> found = new ArrayList<>(List.of(type.getAnnotations()));
        for (Class<?> supertype : hierarchy(type)) {
            if (supertype.isInterface()) {
                found.addAll(List.of(supertype.getAnnotations()));
            }
        }
        if (type.getPackage() != null) {
            found.addAll(List.of(type.getPackage().getAnnotations()));
        }
        return found;
    }

    /** Returns the class, its superclasses short of the platform's roots, and then all their interfaces. */
    static Set<Class<?>> hierarchy(Class<?> type) {
        List<Class<?>> found = new ArrayList<>();
        for (Class<?> at = type; at != null && at != Object.class && at != Record.class; at = at.getSuperclass()) {
            found.add(at);
        }
        for (int i = 0; i < found.size(); i++) {
            found.addAll(List.of(found.get(i).getInterfaces()));
        }
        return new LinkedHashSet<>(found);
    }
}
