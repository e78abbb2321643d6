package dev.autoapi.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value that is filled from the request: a parameter of an action, or a bound property of a service. */
public final class ParameterModel extends ModelElement {

    /** Where a value comes from. */
    public enum Source {
        /** The path variable of its name, or for a record, one variable per component. */
        PATH,
        /** The query value of its name, or for a complex type, one per property. */
        QUERY,
        HEADER,
        COOKIE,
        /** A field or a file of a form. */
        FORM,
        /** The whole request body. */
        BODY,
        /** The JAX-RS runtime, as {@code @Context} asks. */
        CONTEXT,
        /** Wherever the annotations on its own members say, as {@code @BeanParam} asks. */
        BEAN
    }

    private final ModelElement owner;
    private final Member member;
    private final String javaName;
    private final Type type;
    private String name;
    private Source source = Source.QUERY;
    private boolean explicitSource;
    private boolean required;
    private @Nullable String defaultValue;

    ParameterModel(ModelElement owner, Member member, String name, Type type, List<Annotation> annotations) {
        super(annotations);
        this.owner = owner;
        this.member = member;
        this.javaName = name;
        this.name = name;
        this.type = type;
    }

    /** Returns the {@link ActionModel} of a parameter, or the {@link ServiceModel} of a property. */
    public ModelElement owner() {
        return owner;
    }

    /** Returns the method of a parameter, or the field or setter of a property. */
    public Member member() {
        return member;
    }

    /** Returns the type, with type variables resolved against the service class. */
    public Type type() {
        return type;
    }

    /** Returns the name that the request uses. */
    public String name() {
        return name;
    }

    public void name(String name) {
        this.name = changed(name);
    }

    public Source source() {
        return source;
    }

    /** Sets an explicit source, as an annotation such as {@code @HeaderParam} would. */
    public void source(Source source) {
        this.source = changed(source);
        explicitSource = true;
    }

    void suggestSource(Source source) {
        this.source = changed(explicitSource ? this.source : source);
    }

    /** Returns whether the source was set outright, and so does not follow the verb and the path. */
    public boolean hasExplicitSource() {
        return explicitSource;
    }

    /**
     * Returns whether a request must bring the value. A path value must. So must a primitive, a body and what was
     * {@linkplain #require() required}, unless it has a default or is an {@code Optional}.
     */
    public boolean required() {
        if (source == Source.PATH) {
            return true;
        }
        boolean optional = type.getTypeName().startsWith(Optional.class.getName());
        boolean primitive = type instanceof Class<?> plain && plain.isPrimitive();
        return defaultValue == null && !optional && (required || primitive || source == Source.BODY);
    }

    /** Refuses requests that lack the value, as {@code @NotNull} does. */
    public void require() {
        required = changed(true);
    }

    /** Returns the text that stands in for an absent value. */
    public Optional<String> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    public void defaultValue(String text) {
        defaultValue = changed(text);
    }

    @Override
    boolean frozen() {
        return owner.frozen();
    }

    /** Locates the value in the code, such as {@code parameter id of BookAppService.get(long)}. */
    @Override
    public String toString() {
        return (owner instanceof ActionModel ? "parameter " : "property ") + javaName + " of " + owner;
    }
}
