package dev.autoapi.internal.types;

import dev.autoapi.PagedResult;
import dev.autoapi.internal.reflect.Types;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbVisibility;
import jakarta.json.bind.config.PropertyVisibilityStrategy;
import jakarta.ws.rs.DefaultValue;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties of one record or bean in one direction, by JSON-B's rules. */
final class PropertyFinder {

    private final TypeCatalog catalog;
    private final JsonbRules rules;
    private final Type type;
    private final Class<?> raw;
    private final Direction direction;

    PropertyFinder(TypeCatalog catalog, JsonbRules rules, Type type, Direction direction) {
        this.catalog = catalog;
        this.rules = rules;
        this.type = type;
        this.raw = Types.raw(type);
        this.direction = direction;
    }

    /** Returns the {@code @JsonbCreator}, or else a record's canonical constructor or the one without parameters. */
    static Optional<Executable> creator(Class<?> type) {
        Optional<Executable> marked = Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isStatic(method.getModifiers())))
                .filter(candidate -> candidate.isAnnotationPresent(JsonbCreator.class))
                .findFirst();
        if (marked.isPresent() || Modifier.isAbstract(type.getModifiers())) {
            return marked;
        }
        Class<?>[] parameters = !type.isRecord()
                ? new Class<?>[0]
                : Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new);
        return Arrays.<Executable>stream(type.getDeclaredConstructors())
                .filter(constructor -> Arrays.equals(constructor.getParameterTypes(), parameters))
                .findFirst();
    }

    List<Property> find() {
        Map<String, Accessors> accessors = Accessors.of(raw);
        List<Property> properties = new ArrayList<>();
        if (direction == Direction.IN) {
            for (Parameter parameter :
                    creator(raw).map(Executable::getParameters).orElse(new Parameter[0])) {
                String javaName = javaName(parameter, accessors);
                Accessors members =
                        Optional.ofNullable(accessors.remove(javaName)).orElseGet(Accessors::new);
                if (!members.isTransient(direction)) {
                    properties.add(property(javaName, members, parameter));
                }
            }
        }
        PropertyVisibilityStrategy visibility = visibility();
        accessors.forEach((javaName, members) -> members.access(direction, visibility)
                .ifPresent(access -> properties.add(property(javaName, members, access))));
        return List.copyOf(properties);
    }

    /** Pairs a creator's parameter with the property of the same JSON name, whose constraints then apply to it. */
    private String javaName(Parameter parameter, Map<String, Accessors> accessors) {
        if (accessors.containsKey(parameter.getName())) {
            return parameter.getName();
        }
        String name = name(parameter.getName(), List.of(parameter.getAnnotations()));
        return accessors.entrySet().stream()
                .filter(entry -> entry.getKey().equals(name)
                        || name(entry.getKey(), entry.getValue().allAnnotations())
                                .equals(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(parameter.getName());
    }

    private Property property(String javaName, Accessors members, AnnotatedElement access) {
        // A record's accessor speaks for its component in both directions.
        List<Annotation> own =
                join(List.of(access.getAnnotations()), members.annotations(raw.isRecord() ? Direction.OUT : direction));
        List<Annotation> all = join(own, members.allAnnotations());
        List<Annotation> around =
                Annotations.around(access instanceof Member member ? member.getDeclaringClass() : raw);
        Type declared = Types.resolve(declaredType(access), type);
        Shape shape = access instanceof Parameter parameter
                        && !parameter.isNamePresent()
                        && !parameter.isAnnotationPresent(JsonbProperty.class)
                ? new Shape.Unsupported(
                        declared,
                        "is a creator's parameter that has no name at run time",
                        "Give it a @JsonbProperty, or compile with -parameters.")
                : catalog.shape(declared, direction, own, around);
        Constraints constraints = Constraints.of(all, members.declarations());
        String defaultValue = Annotations.first(all, DefaultValue.class)
                .filter(unused -> direction == Direction.IN)
                .map(DefaultValue::value)
                .orElse(null);
        boolean primitive = Types.raw(declared).isPrimitive();
        boolean required;
        boolean nullable;
        if (direction == Direction.IN) {
            boolean needed = access instanceof Parameter && rules.requiresCreatorParameter(primitive);
            required = defaultValue == null && (needed || (constraints.notNull() && !primitive));
            nullable = !primitive && !constraints.notNull();
        } else {
            // Results are not validated, so a constraint is no promise that a value is there.
            boolean certain = primitive || raw == PagedResult.class;
            nullable = !certain && isNillable(own, around);
            required = certain || nullable;
        }
        return new Property(
                name(javaName, own), javaName, shape, required, nullable, defaultValue, constraints, all, access);
    }

    private Type declaredType(AnnotatedElement access) {
        if (access instanceof Method method) {
            return direction == Direction.IN ? method.getGenericParameterTypes()[0] : method.getGenericReturnType();
        } else if (access instanceof Parameter parameter) {
            // Some compilers give a compact constructor no generic signature.
            return Arrays.stream(raw.isRecord() ? raw.getRecordComponents() : new RecordComponent[0])
                    .filter(component -> component.getName().equals(parameter.getName())
                            && component.getType() == parameter.getType())
                    .map(RecordComponent::getGenericType)
                    .findFirst()
                    .orElseGet(parameter::getParameterizedType);
        }
        return ((Field) access).getGenericType();
    }

    private String name(String javaName, List<Annotation> annotations) {
        return Annotations.first(annotations, JsonbProperty.class)
                .map(JsonbProperty::value)
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> rules.name(javaName));
    }

    @SuppressWarnings("deprecation") // JsonbProperty.nillable still works.
    private boolean isNillable(List<Annotation> own, List<Annotation> around) {
        return Annotations.first(own, JsonbNillable.class)
                .map(JsonbNillable::value)
                .or(() -> Annotations.first(own, JsonbProperty.class).map(JsonbProperty::nillable))
                .or(() -> Annotations.first(around, JsonbNillable.class).map(JsonbNillable::value))
                .orElseGet(rules::writesNulls);
    }

    private @Nullable PropertyVisibilityStrategy visibility() {
        return Annotations.first(Annotations.around(raw), JsonbVisibility.class)
                .<PropertyVisibilityStrategy>map(marked -> Instantiator.CONSTRUCTED.create(marked.value()))
                .or(rules::visibility)
                .orElse(null);
    }

    private static List<Annotation> join(Collection<Annotation> first, Collection<Annotation> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
