package dev.autoapi.internal.json;

import dev.autoapi.internal.reflect.Types;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbException;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes values as JSON through the deployment's one {@link Jsonb}. Safe for use by several threads. */
public final class JsonOutput {

    private final Jsonb jsonb;

    JsonOutput(Jsonb jsonb) {
        this.jsonb = jsonb;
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
        // Given a supertype, JSON-B would leave out the value's own properties and its type key.
        Class<?> raw = Types.raw(declared);
        boolean exact = raw == value.getClass()
                || (raw.isInstance(value)
                        && (Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)));
        return exact ? jsonb.toJson(value, declared) : jsonb.toJson(value);
    }
}
