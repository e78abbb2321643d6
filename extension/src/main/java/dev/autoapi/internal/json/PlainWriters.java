package dev.autoapi.internal.json;

import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.types.Direction;
import dev.autoapi.internal.types.ObjectShape;
import dev.autoapi.internal.types.Property;
import dev.autoapi.internal.types.Shape;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the writer of a plain type: one whose JSON nothing customizes, and that leaves JSON-B no choice. Those are simple
 * values, lists and sets, and public records and beans with no superclass, no JSON-B annotation and a field for each
 * property. A type that contains itself is not plain, since its values could too.
 */
final class PlainWriters {

    private static final Set<Class<?>> COLLECTIONS = Set.of(Collection.class, List.class, Set.class);

    private final Map<ObjectShape, Optional<PlainWriter>> objects = new HashMap<>();

    private PlainWriters() {}

    static Optional<PlainWriter> of(Shape shape) {
        return new PlainWriters().writerOf(shape);
    }

    private Optional<PlainWriter> writerOf(Shape shape) {
        if (shape instanceof Shape.Scalar scalar) {
            return PlainScalars.writerOf(scalar);
        } else if (shape instanceof Shape.Enumeration choice && !isCustomized(choice.type())) {
            return Optional.of(new Constants(choice.type()));
        } else if (shape instanceof Shape.Sequence sequence && COLLECTIONS.contains(Types.raw(sequence.type()))) {
            return writerOf(sequence.element()).map(Items::new);
        } else if (shape instanceof ObjectShape object) {
            // The empty entry is what a type finds on meeting itself.
            if (objects.putIfAbsent(object, Optional.empty()) == null) {
                objects.put(object, objectWriter(object));
            }
            return objects.getOrDefault(object, Optional.empty());
        }
        return Optional.empty();
    }

    private Optional<PlainWriter> objectWriter(ObjectShape object) {
        Class<?> type = Types.raw(object.type());
        boolean standsAlone = type.isRecord() || type.getSuperclass() == Object.class;
        if (!standsAlone || !Modifier.isPublic(type.getModifiers()) || isCustomized(type)) {
            return Optional.empty();
        }
        List<Entry> entries = new ArrayList<>();
        for (Property property : object.properties(Direction.OUT)) {
            Optional<PlainWriter> writer = writerOf(property.shape());
            if (writer.isEmpty() || !hasField(type, property.name())) {
                return Optional.empty();
            }
            entries.add(new Entry(property, writer.get()));
        }
        entries.sort(Comparator.comparing(entry -> entry.name));
        return Optional.of(new Entries(type, List.copyOf(entries)));
    }

    private static boolean hasField(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredFields())
                .anyMatch(field -> field.getName().equals(name));
    }

    private static boolean isCustomized(Class<?> type) {
        return Stream.<AnnotatedElement[]>of(
                                new AnnotatedElement[] {type, type.getPackage()},
                                type.getDeclaredFields(),
                                type.getDeclaredMethods())
                        .flatMap(Arrays::stream)
                        .flatMap(element -> Arrays.stream(element.getAnnotations()))
                        .anyMatch(PlainWriters::customizes)
                || Arrays.stream(type.getInterfaces()).anyMatch(PlainWriters::isCustomized);
    }

    /** JSON-B also follows an annotation of the user's that carries one of its own. */
    private static boolean customizes(Annotation annotation) {
        return Stream.concat(
                        Stream.of(annotation),
                        Arrays.stream(annotation.annotationType().getAnnotations()))
                .map(one -> one.annotationType().getName())
                .anyMatch(name -> name.startsWith("jakarta.json.bind.") || name.startsWith("org.eclipse.yasson."));
    }

    private record Constants(Class<?> type) implements PlainWriter {

        @Override
        public boolean write(Object value, StringBuilder out) {
            if (!type.isInstance(value)) {
                return false;
            }
            PlainScalars.quote(((Enum<?>) value).name(), out);
            return true;
        }
    }

    private record Items(PlainWriter item) implements PlainWriter {

        @Override
        public boolean write(Object value, StringBuilder out) throws ReflectiveOperationException {
            if (!(value instanceof Collection<?> items)) {
                return false;
            }
            int start = out.append('[').length();
            for (Object next : items) {
                if (!item.writeOrNull(next, out.length() == start ? out : out.append(','))) {
                    return false;
                }
            }
            out.append(']');
            return true;
        }
    }

    private record Entries(Class<?> type, List<Entry> entries) implements PlainWriter {

        @Override
        public boolean write(Object value, StringBuilder out) throws ReflectiveOperationException {
            if (value.getClass() != type) {
                return false;
            }
            int start = out.append('{').length();
            for (Entry entry : entries) {
                Object held = entry.valueIn(value);
                if (held != null) {
                    (out.length() == start ? out : out.append(',')).append(entry.key);
                    if (!entry.writer.write(held, out)) {
                        return false;
                    }
                }
            }
            out.append('}');
            return true;
        }
    }

    private static final class Entry {

        private final String name;
        private final String key;
        private final AnnotatedElement access;
        private final PlainWriter writer;

        Entry(Property property, PlainWriter writer) {
            this.name = property.name();
            var quoted = new StringBuilder();
            PlainScalars.quote(name, quoted);
            this.key = quoted.append(':').toString();
            this.access = property.access();
            this.writer = writer;
        }

        @Nullable
        Object valueIn(Object owner) throws ReflectiveOperationException {
            return access instanceof Method getter ? getter.invoke(owner) : ((Field) access).get(owner);
        }
    }
}
