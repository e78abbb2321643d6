package dev.autoapi.internal.types;

import dev.autoapi.internal.reflect.Types;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads {@code @JsonbTypeInfo}. */
final class Polymorphism {

    private final Function<Type, ObjectShape> objects;

    Polymorphism(Function<Type, ObjectShape> objects) {
        this.objects = objects;
    }

    /** Returns the choice among a type's listed subtypes, or its own object where it has none. */
    Shape describe(Type type) {
        Class<?> raw = Types.raw(type);
        ObjectShape object = objects.apply(type);
        List<JsonbTypeInfo> declarations = declarations(raw);
        if (declarations.isEmpty()) {
            return object;
        }
        JsonbTypeInfo nearest = declarations.get(0);
        Map<String, Shape> subtypes = new LinkedHashMap<>();
        for (JsonbSubtype subtype : nearest.value()) {
            if (subtype.type() != raw && raw.isAssignableFrom(subtype.type())) {
                Type specific = withArgumentsOf(type, subtype.type());
                boolean branches = subtype.type().getDeclaredAnnotation(JsonbTypeInfo.class) != null;
                subtypes.put(subtype.alias(), branches ? describe(specific) : objects.apply(specific));
            }
        }
        if (subtypes.isEmpty()) {
            return object;
        }
        boolean concrete = !Modifier.isAbstract(raw.getModifiers());
        String ownAlias = object.tags().get(nearest.key());
        if (concrete && ownAlias != null) {
            subtypes.putIfAbsent(ownAlias, object);
        }
        return new Shape.Polymorphic(
                type, nearest.key(), Collections.unmodifiableMap(subtypes), concrete ? object : null);
    }

    static Map<String, String> tags(Class<?> type) {
        List<JsonbTypeInfo> outermostFirst = new ArrayList<>(declarations(type));
        Collections.reverse(outermostFirst);
        Map<String, String> tags = new LinkedHashMap<>();
        for (JsonbTypeInfo info : outermostFirst) {
            for (JsonbSubtype subtype : info.value()) {
                if (subtype.type() == type) {
                    tags.put(info.key(), subtype.alias());
                } else if (subtype.type().isAssignableFrom(type)) {
                    tags.putIfAbsent(info.key(), subtype.alias());
                }
            }
        }
        return Collections.unmodifiableMap(tags);
    }

    private static List<JsonbTypeInfo> declarations(Class<?> type) {
        return Annotations.hierarchy(type).stream()
                .map(declaring -> declaring.getDeclaredAnnotation(JsonbTypeInfo.class))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Makes {@code Ok<Book>} of {@code Ok} under {@code Result<Book>}. */
    private static Type withArgumentsOf(Type supertype, Class<?> subtype) {
        Class<?> raw = Types.raw(supertype);
        Type[] arguments = Arrays.stream(subtype.getTypeParameters()).toArray(Type[]::new);
        for (int i = 0; i < raw.getTypeParameters().length; i++) {
            int position = Arrays.asList(arguments).indexOf(Types.argument(subtype, raw, i));
            if (position >= 0) {
                arguments[position] = Types.argument(supertype, raw, i);
            }
        }
        return arguments.length == 0 ? subtype : Types.parameterized(subtype, arguments);
    }
}
