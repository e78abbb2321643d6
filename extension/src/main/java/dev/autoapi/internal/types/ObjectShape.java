package dev.autoapi.internal.types;

import dev.autoapi.internal.reflect.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object with known properties: a record or a bean. A catalog has one instance per Java type, for both
 * directions, so identity tells whether a walk has met it before.
 */
public final class ObjectShape implements Shape {

    private final Type type;
    private final @Nullable Executable creator;
    private final Map<String, String> tags;
    private final Function<Direction, List<Property>> describer;

    // Filled on demand, which is what lets a type contain itself.
    private final Map<Direction, List<Property>> properties = new ConcurrentHashMap<>();

    ObjectShape(
            Type type,
            @Nullable Executable creator,
            Map<String, String> tags,
            Function<Direction, List<Property>> describer) {
        this.type = type;
        this.creator = creator;
        this.tags = tags;
        this.describer = describer;
    }

    @Override
    public Type type() {
        return type;
    }

    /** Returns the properties that travel one way. One that is only {@code OUT} is read-only for callers. */
    public List<Property> properties(Direction direction) {
        return properties.computeIfAbsent(direction, describer);
    }

    /** Returns the keys and aliases that {@code @JsonbTypeInfo} adds to this object, outermost type first. */
    public Map<String, String> tags() {
        return tags;
    }

    /** Returns the constructor or static method that makes an instance, if there is one that JSON-B would use. */
    public Optional<Executable> creator() {
        return Optional.ofNullable(creator);
    }

    @Override
    public String toString() {
        return Types.simpleName(type);
    }
}
