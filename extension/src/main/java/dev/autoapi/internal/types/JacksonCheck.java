package dev.autoapi.internal.types;

import dev.autoapi.internal.settings.Problems;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Refuses Jackson's annotations, which JSON-B would pass over in silence. One is let through where JSON-B already does
 * what it asks for, so that a type can serve both libraries.
 */
final class JacksonCheck {

    private static final List<String> PACKAGES =
            List.of("com.fasterxml.jackson.", "tools.jackson.", "org.codehaus.jackson.");

    private static final Map<String, String> COUNTERPARTS = Map.of(
            "JsonIgnore", "@JsonbTransient",
            "JsonIgnoreProperties", "@JsonbTransient",
            "JsonProperty", "@JsonbProperty",
            "JsonCreator", "@JsonbCreator",
            "JsonFormat", "@JsonbDateFormat or @JsonbNumberFormat",
            "JsonInclude", "@JsonbNillable",
            "JsonTypeInfo", "@JsonbTypeInfo",
            "JsonSubTypes", "@JsonbTypeInfo",
            "JsonPropertyOrder", "@JsonbPropertyOrder");

    private final List<Property> written;
    private final Map<String, Accessors> accessors;
    private final Problems problems;

    private JacksonCheck(Class<?> type, List<Property> written, Problems problems) {
        this.written = written;
        this.accessors = Accessors.of(type);
        this.problems = problems;
    }

    /** Checks a class and its supertypes, given the properties that JSON-B writes for it. */
    static void check(Class<?> type, List<Property> written, Problems problems) {
        var check = new JacksonCheck(type, written, problems);
        for (Class<?> owner : Annotations.hierarchy(type)) {
            if (!owner.getName().startsWith("java.")) {
                check.checkDeclarations(owner);
            }
        }
    }

    private void checkDeclarations(Class<?> owner) {
        List<AnnotatedElement> elements = new ArrayList<>(List.of(owner));
        elements.addAll(List.of(owner.getDeclaredFields()));
        elements.addAll(List.of(owner.getDeclaredMethods()));
        for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
            elements.add(constructor);
            elements.addAll(List.of(constructor.getParameters()));
        }
        for (AnnotatedElement element : elements) {
            for (Annotation annotation : element.getDeclaredAnnotations()) {
                if (isJacksons(annotation) && !isHonoured(annotation, element)) {
                    report(owner, element, annotation.annotationType().getSimpleName());
                }
            }
        }
    }

    private void report(Class<?> owner, AnnotatedElement element, String annotation) {
        problems.add(
                owner.getSimpleName() + name(element).map(name -> "." + name).orElse("") + " has Jackson's @"
                        + annotation + ", which JSON-B ignores.",
                "Use "
                        + (owner.isEnum()
                                ? "a @JsonbTypeAdapter"
                                : COUNTERPARTS.getOrDefault(annotation, "a @JsonbTypeAdapter"))
                        + " in its place.");
    }

    private static boolean isJacksons(Annotation annotation) {
        Predicate<Annotation> inPackage = candidate ->
                PACKAGES.stream().anyMatch(candidate.annotationType().getName()::startsWith);
        // The user's own annotation can bundle Jackson's.
        return inPackage.test(annotation)
                || Arrays.stream(annotation.annotationType().getAnnotations()).anyMatch(inPackage);
    }

    private boolean isHonoured(Annotation annotation, AnnotatedElement element) {
        Optional<Property> property = written.stream()
                .filter(candidate -> candidate.access().equals(element)
                        || name(element).filter(candidate.javaName()::equals).isPresent())
                .findFirst();
        String value = attribute(annotation, "value");
        return switch (annotation.annotationType().getSimpleName()) {
            case "JsonIgnore" ->
                property.isEmpty()
                        && accessors.values().stream()
                                .filter(members -> members.has(element))
                                .allMatch(members -> members.isTransient(Direction.IN)
                                        || members.access(Direction.IN, null).isEmpty());
            case "JsonIgnoreProperties" -> value.equals("[]");
            case "JsonInclude" ->
                (value.equals("NON_NULL") || value.equals("NON_ABSENT"))
                        && written.stream().noneMatch(Property::nullable);
            case "JsonProperty" ->
                attribute(annotation, "access").equals("AUTO")
                        && property.filter(found -> found.name().equals(value.isEmpty() ? found.javaName() : value))
                                .isPresent();
            default -> false;
        };
    }

    private Optional<String> name(AnnotatedElement element) {
        if (element instanceof Field || element instanceof Method) {
            return accessors.entrySet().stream()
                    .filter(entry -> entry.getValue().has(element))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .or(() -> Optional.of(((Member) element).getName()));
        }
        return element instanceof Parameter parameter ? Optional.of(parameter.getName()) : Optional.empty();
    }

    private static String attribute(Annotation annotation, String name) {
        try {
            Object value = annotation.annotationType().getMethod(name).invoke(annotation);
            return value instanceof Object[] array ? Arrays.toString(array) : Objects.toString(value);
        } catch (ReflectiveOperationException absent) {
            return "";
        }
    }
}
