package dev.autoapi.model;

import jakarta.enterprise.inject.spi.Bean;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Everything that one WAR publishes. Inject it to read the finished model. */
public final class ApplicationModel extends ModelElement {

    private final List<ServiceModel> services = new ArrayList<>();
    private final BiConsumer<String, String> problems;
    private volatile boolean frozen;

    private ApplicationModel(BiConsumer<String, String> problems) {
        super(List.of());
        this.problems = problems;
    }

    /**
     * Builds a read-only model: the providers' first passes run in order, then their second passes in reverse. AutoAPI
     * does this at deployment; call it yourself to test a provider or a convention.
     *
     * @param problems receives each {@linkplain #addProblem problem} and its fix
     */
    public static ApplicationModel build(List<? extends ModelProvider> providers, BiConsumer<String, String> problems) {
        var application = new ApplicationModel(problems);
        providers.forEach(provider -> provider.firstPass(application));
        for (int i = providers.size() - 1; i >= 0; i--) {
            providers.get(i).secondPass(application);
        }
        application.frozen = true;
        return application;
    }

    /** Returns a snapshot of the services, so a loop over it may add or remove some. */
    public List<ServiceModel> services() {
        return List.copyOf(services);
    }

    /** Returns a snapshot of the actions of all services. */
    public List<ActionModel> actions() {
        return services.stream().flatMap(service -> service.actions().stream()).toList();
    }

    /** Adds a service that has no actions yet. */
    public ServiceModel addService(Bean<?> bean, List<Annotation> annotations) {
        var service = new ServiceModel(this, changed(bean), annotations);
        services.add(service);
        return service;
    }

    /**
     * Stops the deployment once all problems are known.
     *
     * @param what a sentence that names the class, method or parameter
     * @param fix a sentence that says what to do about it
     */
    public void addProblem(String what, String fix) {
        problems.accept(changed(what), fix);
    }

    void remove(ServiceModel service) {
        services.remove(changed(service));
    }

    @Override
    boolean frozen() {
        return frozen;
    }
}
