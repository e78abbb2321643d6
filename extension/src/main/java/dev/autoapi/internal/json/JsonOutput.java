package dev.autoapi.internal.json;

import dev.autoapi.internal.reflect.Types;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes values as JSON through the deployment's one {@link Jsonb}, or, where it would have nothing to decide, through a
 * {@link PlainWriter}. Safe for use by several threads.
 */
public final class JsonOutput {

    private static final int USUAL_LENGTH = 256;

    private final Jsonb jsonb;
    private final Function<Type, Optional<PlainWriter>> plainWriters;
    private final Map<Type, Optional<PlainWriter>> known = new ConcurrentHashMap<>();

    JsonOutput(Jsonb jsonb, Function<Type, Optional<PlainWriter>> plainWriters) {
        this.jsonb = jsonb;
        this.plainWriters = plainWriters;
    }

    /** Returns why JSON-B cannot write a type, if it knows that before it has seen a value. */
    public Optional<String> objection(Type type) {
        try {
            jsonb.toJson(null, type);
            return Optional.empty();
        } catch (JsonbException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Returns a value's JSON.
     *
     * @param declared the type that the code declares for it, which knows the type arguments that the value does not
     */
    public String text(@Nullable Object value, Type declared) {
        if (value == null) {
            return "null";
        } else if (value instanceof JsonValue json) {
            return json.toString();
        } else if (value instanceof Optional<?> optional) {
            return text(optional.orElse(null), Types.argument(declared, Optional.class, 0));
        }
        return plainText(value, declared).orElseGet(() -> jsonbText(value, declared));
    }

    Optional<String> plainText(Object value, Type declared) {
        PlainWriter writer = known.computeIfAbsent(declared, plainWriters).orElse(null);
        if (writer == null) {
            return Optional.empty();
        }
        var text = new StringBuilder(USUAL_LENGTH);
        try {
            return writer.write(value, text) ? Optional.of(text.toString()) : Optional.empty();
        } catch (InvocationTargetException e) {
            throw new JsonbException("A getter of " + Types.simpleName(declared) + " failed.", e.getCause());
        } catch (ReflectiveOperationException closedToUs) {
            return Optional.empty();
        } catch (RuntimeException e) {
            throw new JsonbException("A collection in " + Types.simpleName(declared) + " cannot be read.", e);
        }
    }

    String jsonbText(Object value, Type declared) {
        // Given a supertype, JSON-B would leave out the value's own properties and its type key.
        Class<?> raw = Types.raw(declared);
        boolean exact = raw == value.getClass()
                || (raw.isInstance(value)
                        && (Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)));
        return exact ? jsonb.toJson(value, declared) : jsonb.toJson(value);
    }
}
