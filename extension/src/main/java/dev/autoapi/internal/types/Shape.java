package dev.autoapi.internal.types;

import jakarta.json.JsonValue.ValueType;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.serializer.JsonbDeserializer;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What values of a Java type look like on the wire. Shapes form a graph whose cycles all pass through an
 * {@link ObjectShape}, so a walk ends if it visits each of those once.
 */
public sealed interface Shape
        permits ObjectShape,
                Shape.Scalar,
                Shape.Enumeration,
                Shape.Sequence,
                Shape.Dictionary,
                Shape.Maybe,
                Shape.Polymorphic,
                Shape.Adapted,
                Shape.Custom,
                Shape.Any,
                Shape.File,
                Shape.Unsupported {

    /** Returns the Java type, with its type variables resolved. */
    Type type();

    /** Returns the shape that is left when adapters and {@code Optional}, which the wire does not show, are removed. */
    default Shape onTheWire() {
        if (this instanceof Adapted adapted) {
            return adapted.wire().onTheWire();
        }
        return this instanceof Maybe maybe ? maybe.value().onTheWire() : this;
    }

    /**
     * A single string, number or boolean.
     *
     * @param json how it is written, which settings and formats can make differ from the kind's usual way
     * @param format the user's date or number format, which replaces the kind's own
     */
    record Scalar(
            Type type,
            ScalarKind kind,
            ScalarKind.Json json,
            @Nullable Format format) implements Shape {

        /** Tells whether this is a date or time that travels as the milliseconds since 1970. */
        public boolean isEpochMillis() {
            return format != null && format.pattern().equals(JsonbDateFormat.TIME_IN_MILLIS);
        }
    }

    /** A pattern from {@code @JsonbDateFormat} or {@code @JsonbNumberFormat}. */
    record Format(String pattern, Locale locale) {}

    /** A string that is one of the names. */
    record Enumeration(Class<?> type, List<String> names) implements Shape {}

    /** A JSON array: a collection or a Java array. */
    record Sequence(Type type, Shape element, boolean unique) implements Shape {}

    /** A JSON object with free keys: a map. The key is a {@link Scalar} or an {@link Enumeration}, always in quotes. */
    record Dictionary(Type type, Shape key, Shape value) implements Shape {}

    /** An {@code Optional}, or one of its primitive kin: the value, null or nothing. */
    record Maybe(Type type, Shape value) implements Shape {}

    /**
     * One of several objects, told apart by a property, as {@code @JsonbTypeInfo} declares.
     *
     * @param key the name of that property
     * @param subtypes by that property's value, in the order declared; each an object, or polymorphic by another key
     * @param base the object that a value without that property is, if the type itself is concrete
     */
    record Polymorphic(
            Type type,
            String key,
            Map<String, Shape> subtypes,
            @Nullable ObjectShape base) implements Shape {}

    /** A type that the user's adapter turns into another. Each call of the supplier may make a new adapter. */
    record Adapted(Type type, Shape wire, Supplier<JsonbAdapter<?, ?>> adapter) implements Shape {}

    /**
     * A type with a serializer or deserializer of the user's, so that nothing is known about its JSON.
     *
     * @param deserializer present on the way in
     */
    record Custom(Type type, @Nullable Supplier<JsonbDeserializer<?>> deserializer) implements Shape {}

    /** Free JSON of the allowed kinds: {@code Object}, {@code JsonValue} and its subtypes. */
    record Any(Class<?> type, Set<ValueType> allowed) implements Shape {}

    /** A {@code FileContent}, which travels as a part of a form or as a whole body, never inside JSON. */
    record File(Type type) implements Shape {}

    /**
     * A type that cannot travel. {@link TypeCheck} stops a deployment whose actions reach one.
     *
     * @param reason continues a sentence whose subject is the type
     * @param fix a whole sentence
     */
    record Unsupported(Type type, String reason, String fix) implements Shape {}
}
