package dev.autoapi.internal.types;

import dev.autoapi.FileContent;
import dev.autoapi.PagedRequest;
import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.types.ScalarKind.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.JsonValue.ValueType;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeDeserializer;
import jakarta.json.bind.annotation.JsonbTypeSerializer;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.bind.serializer.JsonbSerializer;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Describes the types of one deployment. It never fails: a type that cannot travel is {@link Shape.Unsupported}, and
 * {@link TypeCheck} reports it. Safe for use by several threads.
 */
public final class TypeCatalog {

    private static final int DEEPEST_TYPE = 24;

    private static final Map<Class<?>, Class<?>> PRIMITIVE_OPTIONALS = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private static final Map<Class<?>, Set<ValueType>> FREE_JSON = Map.of(
            Object.class, Set.of(ValueType.values()),
            JsonValue.class, Set.of(ValueType.values()),
            JsonStructure.class, EnumSet.of(ValueType.OBJECT, ValueType.ARRAY),
            JsonObject.class, Set.of(ValueType.OBJECT),
            JsonArray.class, Set.of(ValueType.ARRAY),
            JsonString.class, Set.of(ValueType.STRING),
            JsonNumber.class, Set.of(ValueType.NUMBER));

    private final JsonbRules rules;
    private final Instantiator instantiator;
    private final boolean longsAsStrings;
    private final Map<Type, ObjectShape> objects = new ConcurrentHashMap<>();
    private final Map<Type, Shape> inputs = new ConcurrentHashMap<>();
    private final Map<Type, Shape> outputs = new ConcurrentHashMap<>();
    private final Polymorphism polymorphism = new Polymorphism(this::objectShape);

    public TypeCatalog(JsonbConfig config, Instantiator instantiator, boolean longsAsStrings, int largestPage) {
        this.rules = new JsonbRules(config);
        this.instantiator = instantiator;
        this.longsAsStrings = longsAsStrings;
        objects.put(PagedRequest.class, PageFields.shape(largestPage));
    }

    public Shape shape(Type type, Direction direction) {
        Map<Type, Shape> known = direction == Direction.IN ? inputs : outputs;
        Shape shape = known.get(type);
        if (shape == null) {
            shape = shape(type, direction, List.of(), List.of());
            known.put(type, shape);
        }
        return shape;
    }

    /** Describes a parameter, whose annotations can give it a format or an adapter. */
    public Shape shape(Type type, Direction direction, Collection<Annotation> annotations) {
        return annotations.isEmpty()
                ? shape(type, direction)
                : shape(type, direction, List.copyOf(annotations), List.of());
    }

    /** Describes a type as if it had no adapter, serializer or deserializer of its own. */
    public Shape plainShape(Type type, Direction direction) {
        return plain(type, new Site(direction, List.of(), 0));
    }

    Shape shape(Type type, Direction direction, List<Annotation> own, List<Annotation> around) {
        List<Annotation> formats = new ArrayList<>(own);
        formats.addAll(around);
        var site = new Site(direction, formats, 0);
        Type resolved = Types.resolve(type, Object.class);
        return customized(resolved, own, site).orElseGet(() -> describe(resolved, site));
    }

    /** Where a type is used: the annotations that may hold its format, and how many containers it is inside. */
    private record Site(Direction direction, List<Annotation> formats, int depth) {

        Site inside(boolean keepFormats) {
            return new Site(direction, keepFormats ? formats : List.of(), depth + 1);
        }
    }

    private Shape describe(Type type, Site site) {
        if (site.depth() > DEEPEST_TYPE || type.getTypeName().split("<", -1).length > DEEPEST_TYPE) {
            return new Shape.Unsupported(
                    Types.raw(type), "expands without end", "Let it contain itself through a record or a bean.");
        }
        Class<?> raw = Types.raw(type);
        List<Annotation> marks =
                site.direction() == Direction.OUT ? Annotations.around(raw) : List.of(raw.getAnnotations());
        return customized(type, marks, site).or(() -> configured(type, site)).orElseGet(() -> plain(type, site));
    }

    private Optional<Shape> customized(Type type, List<Annotation> annotations, Site site) {
        Optional<Shape> custom = site.direction() == Direction.IN
                ? Annotations.first(annotations, JsonbTypeDeserializer.class)
                        .map(marked -> new Shape.Custom(type, () -> instantiator.create(marked.value())))
                : Annotations.first(annotations, JsonbTypeSerializer.class).map(marked -> new Shape.Custom(type, null));
        return custom.or(() -> Annotations.first(annotations, JsonbTypeAdapter.class)
                .map(marked -> adapted(type, marked.value(), () -> instantiator.create(marked.value()), site)));
    }

    private Optional<Shape> configured(Type type, Site site) {
        Direction direction = site.direction();
        Optional<Shape> custom = direction == Direction.IN
                ? rules.component(JsonbConfig.DESERIALIZERS, JsonbDeserializer.class, type, direction)
                        .map(deserializer -> new Shape.Custom(type, () -> deserializer))
                : rules.component(JsonbConfig.SERIALIZERS, JsonbSerializer.class, type, direction)
                        .map(serializer -> new Shape.Custom(type, null));
        return custom.or(() -> rules.component(JsonbConfig.ADAPTERS, JsonbAdapter.class, type, direction)
                .map(adapter -> adapted(type, adapter.getClass(), () -> adapter, site)));
    }

    private Shape adapted(Type type, Class<?> adapterClass, Supplier<JsonbAdapter<?, ?>> adapter, Site site) {
        Class<?> original = Types.raw(Types.argument(adapterClass, JsonbAdapter.class, 0));
        Class<?> boxed = MethodType.methodType(Types.raw(type)).wrap().returnType();
        if (!original.isAssignableFrom(boxed) && !boxed.isAssignableFrom(original)) {
            return new Shape.Unsupported(
                    type,
                    "has the adapter " + adapterClass.getSimpleName() + ", which is for " + original.getSimpleName(),
                    "Put the adapter on that type, or write one for this type.");
        }
        Type wire = Types.argument(adapterClass, JsonbAdapter.class, 1);
        Site inside = site.inside(true);
        return new Shape.Adapted(type, wire.equals(type) ? plain(wire, inside) : describe(wire, inside), adapter);
    }

    private Shape plain(Type type, Site site) {
        Class<?> raw = Types.raw(type);
        Optional<ScalarKind> kind = raw == byte[].class ? rules.binaryAsText() : ScalarKind.of(raw);
        if (kind.isPresent()) {
            return scalar(raw, kind.get(), site);
        } else if (FREE_JSON.containsKey(raw)) {
            return new Shape.Any(raw, Set.copyOf(FREE_JSON.getOrDefault(raw, Set.of())));
        } else if (raw.isEnum()) {
            return new Shape.Enumeration(
                    raw,
                    Arrays.stream(raw.getEnumConstants())
                            .map(constant -> ((Enum<?>) constant).name())
                            .toList());
        } else if (raw == FileContent.class) {
            return new Shape.File(raw);
        }
        return container(type, site).orElseGet(() -> object(type instanceof TypeVariable<?> ? raw : type, site));
    }

    private Shape scalar(Class<?> type, ScalarKind kind, Site site) {
        Optional<Shape.Format> format = Optional.empty();
        if (kind.isDateOrTime()) {
            format = Annotations.first(site.formats(), JsonbDateFormat.class)
                    .filter(marked -> !marked.value().equals(JsonbDateFormat.DEFAULT_FORMAT))
                    .map(marked -> new Shape.Format(marked.value(), rules.locale(marked.locale())))
                    .or(rules::dateFormat);
        } else if (kind.isNumber()) {
            format = Annotations.first(site.formats(), JsonbNumberFormat.class)
                    .map(marked -> new Shape.Format(marked.value(), rules.locale(marked.locale())));
        }
        boolean isLong = format.map(given -> given.pattern().equals(JsonbDateFormat.TIME_IN_MILLIS))
                .orElse(kind == ScalarKind.LONG);
        Json usual = format.isPresent() ? Json.STRING : kind.json();
        Json asLong = longsAsStrings ? Json.STRING : Json.INTEGER;
        return new Shape.Scalar(type, kind, isLong ? asLong : usual, format.orElse(null));
    }

    private Optional<Shape> container(Type type, Site site) {
        Class<?> raw = Types.raw(type);
        Class<?> primitive = PRIMITIVE_OPTIONALS.get(raw);
        if (primitive != null || raw == Optional.class) {
            Type value = primitive != null ? primitive : Types.argument(type, Optional.class, 0);
            return Optional.of(new Shape.Maybe(type, describe(value, site.inside(true))));
        } else if (raw.isArray()) {
            Type element =
                    type instanceof GenericArrayType array ? array.getGenericComponentType() : raw.getComponentType();
            return Optional.of(new Shape.Sequence(type, describe(element, site.inside(true)), false));
        } else if (!Collection.class.isAssignableFrom(raw) && !Map.class.isAssignableFrom(raw)) {
            return Optional.empty();
        } else if (site.direction() == Direction.IN && Containers.factory(type).isEmpty()) {
            return Optional.of(new Shape.Unsupported(
                    type, "cannot be created and filled", "Use List, Set or Map, or sort only Comparable values."));
        } else if (Map.class.isAssignableFrom(raw)) {
            return Optional.of(dictionary(type, site));
        }
        // JSON-B hands a property's format on to the values of arrays and maps, but not of collections.
        Shape element = describe(Types.argument(type, Collection.class, 0), site.inside(false));
        return Optional.of(new Shape.Sequence(type, element, Set.class.isAssignableFrom(raw)));
    }

    private Shape dictionary(Type type, Site site) {
        Type keyType = Types.argument(type, Map.class, 0);
        Shape key = plain(Types.raw(keyType) == Object.class ? String.class : keyType, site.inside(false));
        boolean simple = key instanceof Shape.Enumeration
                || (key instanceof Shape.Scalar scalar
                        && !EnumSet.of(ScalarKind.YEAR, ScalarKind.LOCALE, ScalarKind.CURRENCY)
                                .contains(scalar.kind()));
        return simple
                ? new Shape.Dictionary(type, key, describe(Types.argument(type, Map.class, 1), site.inside(true)))
                : new Shape.Unsupported(
                        type,
                        "has keys that JSON-B does not write as text",
                        "Use text, numbers, dates, UUIDs or an enum as keys, or use a list of records.");
    }

    private Shape object(Type type, Site site) {
        Class<?> raw = Types.raw(type);
        if (raw == PagedRequest.class && site.direction() == Direction.OUT) {
            return new Shape.Unsupported(type, "is only for input", "Return its numbers in a record of your own.");
        } else if (raw.isPrimitive() || raw.getName().matches("(java|javax|jakarta)\\..*")) {
            return platformType(raw, site.direction());
        }
        return polymorphism.describe(type);
    }

    private static Shape platformType(Class<?> raw, Direction direction) {
        if (direction == Direction.OUT && Number.class.isAssignableFrom(raw)) {
            return new Shape.Scalar(raw, ScalarKind.DECIMAL, Json.NUMBER, null);
        } else if (direction == Direction.OUT && raw.isAssignableFrom(String.class)) {
            return new Shape.Any(Object.class, Set.of(ValueType.values()));
        }
        return new Shape.Unsupported(
                raw, "has no JSON form", "Use another type, give it a @JsonbTypeAdapter, or mark it @JsonbTransient.");
    }

    private ObjectShape objectShape(Type type) {
        return objects.computeIfAbsent(
                type,
                unused -> new ObjectShape(
                        type,
                        PropertyFinder.creator(Types.raw(type)).orElse(null),
                        Polymorphism.tags(Types.raw(type)),
                        direction -> new PropertyFinder(this, rules, type, direction).find()));
    }
}
