package dev.autoapi.model;

import jakarta.enterprise.inject.spi.Bean;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Not API: it may change in any release. It lets AutoAPI's own providers, which are in other packages, draft the model.
 * To publish a bean that has no marker, use {@link ApiBuilder#type}.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does allow @hidden on a type.
public final class ModelInternals {

    private ModelInternals() {}

    /**
     * Builds a read-only model: the providers' first passes run in order, then their second passes in reverse.
     *
     * @param problems receives each {@linkplain ApplicationModel#addProblem problem} and its fix
     */
    public static ApplicationModel build(List<? extends ModelProvider> providers, BiConsumer<String, String> problems) {
        return ApplicationModel.build(providers, problems);
    }

    /** Adds a service that has no actions yet. */
    public static ServiceModel addService(
            ApplicationModel application, Bean<?> bean, List<Class<?>> contracts, List<Annotation> annotations) {
        return application.addService(bean, contracts, annotations);
    }

    /** Adds an action that has no parameters yet. The method must belong to one of the bean's types. */
    public static ActionModel addAction(ServiceModel service, Method method, List<Annotation> annotations) {
        return service.addAction(method, annotations);
    }

    /** Binds a field or a setter. */
    public static ParameterModel addProperty(
            ServiceModel service, Member member, String name, Type type, List<Annotation> annotations) {
        return service.addProperty(member, name, type, annotations);
    }

    /** Describes the method's next parameter. */
    public static ParameterModel addParameter(ActionModel action, String name, List<Annotation> annotations) {
        return action.addParameter(name, annotations);
    }

    /** Sets the path, unless it is explicit. */
    public static void suggestPath(ActionModel action, String template) {
        action.suggestPath(template);
    }

    /** Sets the source, unless it is explicit. */
    public static void suggestSource(ParameterModel parameter, ParameterModel.Source source) {
        parameter.suggestSource(source);
    }
}
