package dev.autoapi.internal.discovery;

import static java.util.stream.Collectors.toSet;

import dev.autoapi.RemoteService;
import dev.autoapi.internal.reflect.ParameterNames;
import dev.autoapi.internal.settings.Settings;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationModel;
import dev.autoapi.model.ModelInternals;
import dev.autoapi.model.ModelProvider;
import dev.autoapi.model.ServiceModel;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.ws.rs.Path;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Predicate;

/** Puts the WAR's services in the model. */
public final class DiscoveryProvider implements ModelProvider {

    private final BeanManager beanManager;
    private final List<BeanCatalog.Entry> candidates;
    private final List<BeanCatalog.Entry> markedOnMethodsOnly;

    /**
     * Sorts out the beans.
     *
     * @param war the WAR's class loader: in an EAR, the catalog holds the beans of other WARs too
     * @param selected the classes that are published without a marker
     */
    public DiscoveryProvider(
            BeanCatalog catalog,
            BeanManager beanManager,
            ClassLoader war,
            Settings settings,
            Predicate<Class<?>> selected) {
        this.beanManager = beanManager;
        List<String> suffixes = settings.list("autoapi.discovery.suffixes");
        Predicate<BeanCatalog.Entry> wanted = entry -> Markers.isMarked(entry.annotated())
                || (isPublishable(entry.type()) && (hasSuffix(entry.type(), suffixes) || selected.test(entry.type())));
        List<BeanCatalog.Entry> beans = catalog.beans();
        candidates = beans.stream()
                .filter(wanted)
                .filter(entry -> isVisible(entry.type(), war))
                .toList();
        markedOnMethodsOnly = beans.stream()
                .filter(entry -> catalog.mentionsRemoteService(entry.type()) && !wanted.test(entry))
                .filter(entry -> entry.annotated().getMethods().stream()
                        .map(method -> method.getAnnotation(RemoteService.class))
                        .anyMatch(mark -> mark != null && mark.enabled()))
                .filter(entry -> isVisible(entry.type(), war))
                .toList();
    }

    public boolean findsAnything() {
        return !candidates.isEmpty() || !markedOnMethodsOnly.isEmpty();
    }

    @Override
    public void firstPass(ApplicationModel application) {
        var rivals = new Rivals(
                beanManager, candidates.stream().map(BeanCatalog.Entry::bean).collect(toSet()));
        var names = new ParameterNames();
        for (BeanCatalog.Entry entry : candidates) {
            if (!rivals.loses(entry) && !isBaseClass(entry.type())) {
                add(entry, application, names);
            }
        }
        markedOnMethodsOnly.forEach(entry -> application.addProblem(
                entry.type().getSimpleName() + " has @RemoteService on a method, but is not a service.",
                "To publish only the marked methods, put @RemoteService(enabled = false) on the class."));
    }

    @Override
    public void secondPass(ApplicationModel application) {
        for (ActionModel action : application.actions()) {
            if (action.attachment(ServiceMembers.UnnamedParameters.class).isPresent()) {
                application.addProblem(
                        "The class file of " + action.service() + " has no parameter names.",
                        "Compile with -parameters (in Maven, set maven.compiler.parameters to true) or with -g.");
            }
        }
    }

    private void add(BeanCatalog.Entry entry, ApplicationModel application, ParameterNames names) {
        var declarations = new Declarations(entry.annotated());
        ServiceModel service =
                ModelInternals.addService(application, entry.bean(), declarations.contracts(), declarations.ofType());
        boolean hasMethods = new ServiceMembers(service, declarations, names).addAll();
        if (service.actions().isEmpty()) {
            service.remove();
            if (!hasMethods
                    && service.annotation(RemoteService.class)
                            .map(RemoteService::enabled)
                            .orElse(true)) {
                application.addProblem(
                        service + " is a service, but has no method to publish.",
                        "Give " + (service.contracts().isEmpty() ? "it a public method" : "its contract a method")
                                + ", or mark it @RemoteService(enabled = false).");
            }
        } else if (service.annotation(Path.class).isPresent()) {
            application.addProblem(
                    service + " has a class-level @Path, which would also publish it outside AutoAPI's access checks.",
                    "Remove it. To choose the path, use @RemoteService(name = \"...\").");
        } else if (!isPublishable(entry.type())) {
            service.remove();
            application.addProblem(
                    service + " is marked as a service, but is not a public class without type parameters.",
                    "Make it one, or make it abstract, or mark it @RemoteService(enabled = false).");
        }
    }

    /** A class that cannot be published may still hand its mark and its methods to a subclass that can. */
    private boolean isBaseClass(Class<?> type) {
        return !isPublishable(type)
                && candidates.stream().anyMatch(other -> other.type() != type && type.isAssignableFrom(other.type()));
    }

    private static boolean isPublishable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && type.getTypeParameters().length == 0;
    }

    private static boolean hasSuffix(Class<?> type, List<String> suffixes) {
        return suffixes.stream()
                .anyMatch(suffix -> type.getName().endsWith(suffix)
                        || type.getName().endsWith(suffix + "Impl")
                        || type.getName().endsWith(suffix + "Bean"));
    }

    private static boolean isVisible(Class<?> type, ClassLoader war) {
        try {
            return Class.forName(type.getName(), false, war) == type;
        } catch (ClassNotFoundException elsewhere) {
            return false;
        }
    }
}
