package dev.autoapi.internal.types;

import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.settings.Problems;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** Finds, at deployment, each type under a parameter or result that could not travel or would travel wrongly. */
public final class TypeCheck {

    private final TypeCatalog catalog;
    private final Direction direction;
    private final BiPredicate<Shape, List<Annotation>> handledElsewhere;
    private final Consumer<ObjectShape> inspector;
    private final Problems problems;
    private final Set<Type> visited = new HashSet<>();

    /**
     * Makes a check that looks at each object type once, however many actions use it.
     *
     * @param handledElsewhere the shapes that need no JSON form, such as the files of a form
     * @param inspector a further check of each object type
     */
    public TypeCheck(
            TypeCatalog catalog,
            Direction direction,
            BiPredicate<Shape, List<Annotation>> handledElsewhere,
            Consumer<ObjectShape> inspector,
            Problems problems) {
        this.inspector = inspector;
        this.catalog = catalog;
        this.direction = direction;
        this.handledElsewhere = handledElsewhere;
        this.problems = problems;
    }

    /**
     * Checks a shape and all that it reaches.
     *
     * @param origin where it is used, such as {@code the result of BookAppService.get(long)}
     */
    public void check(Shape shape, List<Annotation> annotations, String origin) {
        String phrase = origin.startsWith("the ") ? origin : "the " + origin;
        visit(shape, annotations, "T" + phrase.substring(1), phrase);
    }

    private void visit(Shape shape, List<Annotation> annotations, String place, String origin) {
        if (handledElsewhere.test(shape, annotations)) {
            return;
        }
        if (shape instanceof Shape.Unsupported unsupported) {
            report(shape, place, unsupported.reason(), unsupported.fix());
        } else if (shape instanceof Shape.File) {
            report(
                    shape,
                    place,
                    direction == Direction.OUT
                            ? "cannot travel inside JSON"
                            : "can come only as a part of a form or as a whole body",
                    direction == Direction.OUT
                            ? "Return the file from an action of its own, or mark the property @JsonbTransient."
                            : "Take the file as a parameter of the action.");
        } else if (shape instanceof ObjectShape object) {
            if (visited.add(shape.type())) {
                visitObject(object, place, origin);
            }
        } else if (shape instanceof Shape.Enumeration enumeration && visited.add(shape.type())) {
            JacksonCheck.check(enumeration.type(), List.of(), problems);
        } else {
            Shapes.inside(shape, direction).forEach(inner -> visit(inner, annotations, place, origin));
        }
    }

    private void visitObject(ObjectShape object, String place, String origin) {
        Class<?> raw = Types.raw(object.type());
        if (direction == Direction.IN) {
            checkCreation(object, place);
        } else if (raw.isMemberClass() && (raw.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0) {
            report(object, place, "is nested and not public, so JSON-B cannot read it", "Make it public.");
        }
        JacksonCheck.check(raw, object.properties(Direction.OUT), problems);
        inspector.accept(object);
        Set<String> names = new HashSet<>(object.tags().keySet());
        for (Property property : object.properties(direction)) {
            if (!names.add(property.name())) {
                problems.add(
                        raw.getSimpleName() + " has two properties with the JSON name \"" + property.name() + "\".",
                        "Rename one with @JsonbProperty, or mark it @JsonbTransient.");
            }
            visit(
                    property.shape(),
                    property.annotations(),
                    raw.getSimpleName() + "." + property.javaName() + ", in " + origin + ",",
                    origin);
        }
        if (direction == Direction.OUT && raw.isSealed()) {
            // JSON-B writes the properties of a value's own class.
            for (Class<?> subtype : raw.getPermittedSubclasses()) {
                visit(catalog.shape(subtype, direction), List.of(), place, origin);
            }
        }
    }

    private void checkCreation(ObjectShape object, String place) {
        Class<?> raw = Types.raw(object.type());
        if (object.creator().isPresent()) {
            if (object.properties(Direction.IN).isEmpty()
                    && Accessors.of(raw).values().stream()
                            .anyMatch(members -> members.holdsState() && !members.isTransient(Direction.IN))) {
                report(object, place, "has no property that can be set", "Give it setters, or make it a record.");
            }
        } else if (Modifier.isAbstract(raw.getModifiers())) {
            report(
                    object,
                    place,
                    "is abstract, so it cannot be created",
                    "Use a concrete type, or list its subtypes in @JsonbTypeInfo.");
        } else {
            report(
                    object,
                    place,
                    "cannot be created",
                    raw.isMemberClass() && !Modifier.isStatic(raw.getModifiers())
                            ? "Make it static."
                            : "Make it a record, or give it a constructor without parameters or a @JsonbCreator.");
        }
    }

    private void report(Shape shape, String place, String reason, String fix) {
        problems.add(place + " uses " + Types.simpleName(shape.type()) + ", which " + reason + ".", fix);
    }
}
