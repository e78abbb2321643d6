package dev.autoapi.internal.types;

import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.config.PropertyVisibilityStrategy;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The field, getters and setters that share one Java property name, throughout a class's hierarchy. */
final class Accessors {

    private @Nullable Field field;

    // An overriding method comes before the one it overrides.
    private final List<Method> getters = new ArrayList<>();
    private final List<Method> setters = new ArrayList<>();

    /** Returns them by name: those with a field as declared, superclass first, and then the rest. */
    static Map<String, Accessors> of(Class<?> type) {
        Map<String, Accessors> byName = new LinkedHashMap<>();
        List<Class<?>> hierarchy = List.copyOf(Annotations.hierarchy(type));
        List<Class<?>> fromTheTop = new ArrayList<>(hierarchy);
        Collections.reverse(fromTheTop);
        for (Class<?> owner : fromTheTop) {
            for (Field field : owner.getDeclaredFields()) {
                if (!field.isSynthetic() && !owner.isInterface()) {
                    byName.computeIfAbsent(field.getName(), name -> new Accessors()).field = field;
                }
            }
        }
        for (Class<?> owner : hierarchy) {
            Arrays.stream(owner.getDeclaredMethods())
                    .filter(method -> !method.isSynthetic() && !Modifier.isStatic(method.getModifiers()))
                    .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                    .forEach(method -> add(method, byName));
        }
        return byName;
    }

    private static void add(Method method, Map<String, Accessors> byName) {
        String name = method.getName();
        boolean inRecord = method.getDeclaringClass().isRecord();
        int prefix = name.startsWith("is") ? 2 : 3;
        boolean named = name.length() > prefix;
        if (method.getParameterCount() == 0 && method.getReturnType() != void.class) {
            boolean getter = named && (name.startsWith("get") || name.startsWith("is"));
            // JSON-B keeps the whole name of a record's method, be it title() or isValid().
            if (getter || (inRecord && byName.containsKey(name))) {
                String property = inRecord ? name : decapitalize(name.substring(prefix));
                byName.computeIfAbsent(property, key -> new Accessors()).getters.add(method);
            }
        } else if (method.getParameterCount() == 1 && named && name.startsWith("set") && !inRecord) {
            byName.computeIfAbsent(decapitalize(name.substring(prefix)), key -> new Accessors())
                    .setters
                    .add(method);
        }
    }

    private static String decapitalize(String name) {
        boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
        return acronym && Character.isUpperCase(name.charAt(0))
                ? name
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** Returns the method or field that JSON-B would use, if the property travels that way. */
    Optional<AnnotatedElement> access(Direction direction, @Nullable PropertyVisibilityStrategy strategy) {
        int barred = Modifier.STATIC | Modifier.TRANSIENT | (direction == Direction.IN ? Modifier.FINAL : 0);
        if ((field != null && (field.getModifiers() & barred) != 0) || isTransient(direction)) {
            return Optional.empty();
        }
        Method method = method(direction);
        if (method != null
                && (strategy == null ? Modifier.isPublic(method.getModifiers()) : strategy.isVisible(method))) {
            return Optional.of(method);
        }
        return Optional.<AnnotatedElement>ofNullable(field).filter(unused -> isFieldVisible(method, strategy));
    }

    private boolean isFieldVisible(@Nullable Method hidden, @Nullable PropertyVisibilityStrategy strategy) {
        return field != null
                && (strategy == null
                        ? hidden == null && Modifier.isPublic(field.getModifiers())
                        : strategy.isVisible(field));
    }

    boolean isTransient(Direction direction) {
        return Annotations.first(annotations(direction), JsonbTransient.class).isPresent();
    }

    /** Among overloaded setters, the one that takes what the getter or the field holds is the property's. */
    private @Nullable Method method(Direction direction) {
        if (direction == Direction.OUT) {
            return getters.isEmpty() ? null : getters.get(0);
        }
        Class<?> held = !getters.isEmpty() ? getters.get(0).getReturnType() : field != null ? field.getType() : null;
        return setters.stream()
                .filter(setter -> setter.getParameterTypes()[0] == held)
                .findFirst()
                .orElse(setters.isEmpty() ? null : setters.get(0));
    }

    /** Returns the annotations that count for JSON-B in one direction, nearest first. */
    List<Annotation> annotations(Direction direction) {
        return annotationsOf(Stream.concat(
                (direction == Direction.IN ? setters : getters).stream(), Stream.<AnnotatedElement>ofNullable(field)));
    }

    /** Returns the annotations of all members: constraints sit on getters, though they apply on the way in. */
    List<Annotation> allAnnotations() {
        return annotationsOf(Stream.concat(
                Stream.concat(getters.stream(), setters.stream()), Stream.<AnnotatedElement>ofNullable(field)));
    }

    List<AnnotatedType> declarations() {
        return Stream.concat(
                        getters.stream().map(Method::getAnnotatedReturnType),
                        Stream.ofNullable(field).map(Field::getAnnotatedType))
                .toList();
    }

    boolean has(AnnotatedElement member) {
        return member.equals(field) || getters.contains(member) || setters.contains(member);
    }

    boolean holdsState() {
        return field != null && !Modifier.isStatic(field.getModifiers());
    }

    private static List<Annotation> annotationsOf(Stream<AnnotatedElement> members) {
        return members.flatMap(member -> Arrays.stream(member.getAnnotations()))
                .distinct()
                .toList();
    }
}
