package dev.autoapi.internal.boot;

import dev.autoapi.internal.binding.Binders;
import dev.autoapi.internal.builtin.BuiltIns;
import dev.autoapi.internal.call.Endpoint;
import dev.autoapi.internal.call.Invoker;
import dev.autoapi.internal.call.ServiceInvoker;
import dev.autoapi.internal.cors.CorsTable;
import dev.autoapi.internal.description.Descriptions;
import dev.autoapi.internal.jaxrs.ActionFeature;
import dev.autoapi.internal.jaxrs.FailureMapper;
import dev.autoapi.internal.jaxrs.ResourceClasses;
import dev.autoapi.internal.jaxrs.ResponseHeadersFilter;
import dev.autoapi.internal.jaxrs.RoutingFilter;
import dev.autoapi.internal.jaxrs.UserProviders;
import dev.autoapi.internal.middleware.MiddlewareBeans;
import dev.autoapi.internal.middleware.Pipeline;
import dev.autoapi.internal.openapi.Cover;
import dev.autoapi.internal.outline.Calls;
import dev.autoapi.internal.routing.ApiVersions;
import dev.autoapi.internal.routing.RouteTable;
import dev.autoapi.internal.routing.Router;
import dev.autoapi.internal.security.Guard;
import dev.autoapi.internal.settings.Problems;
import dev.autoapi.internal.settings.Settings;
import dev.autoapi.internal.transaction.Rollbacks;
import dev.autoapi.internal.validation.ModuleTexts;
import dev.autoapi.internal.wire.BusinessTexts;
import dev.autoapi.internal.wire.ErrorAnswers;
import dev.autoapi.internal.wire.Results;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationModel;
import dev.autoapi.model.ServiceModel;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.servlet.ServletContext;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts the features together for one WAR, and mounts the result if no feature found a problem. */
final class Publication {

    private static final System.Logger LOG = System.getLogger("dev.autoapi");
    private static final int LONGEST_TABLE = 500;

    private final Blueprint blueprint;
    private final Settings settings;
    private final Problems problems;
    private final ServletContext war;
    private final Set<Class<?>> scanned;
    private final UserProviders providers;

    Publication(Blueprint blueprint, ServletContext war, Set<Class<?>> scanned) {
        this.blueprint = blueprint;
        this.settings = blueprint.settings();
        this.problems = blueprint.problems();
        this.war = war;
        this.scanned = scanned;
        this.providers = new UserProviders(scanned);
    }

    void start() {
        ApplicationModel model = blueprint.model();
        ModuleTexts texts = blueprint.modules().texts(problems);
        var binders = new Binders(
                settings, problems, blueprint.components(), providers.classes(), war.getClassLoader(), texts);
        var errors = new ErrorAnswers(
                blueprint.routing().errors(),
                providers.mappedExceptions(),
                new BusinessTexts(war.getClassLoader(), texts));
        var results = new Results(binders.json().output()::text, binders::checkResult, errors, settings, problems);
        var guard = new Guard(settings, problems, blueprint.components(), war, errors);
        guard.check(model, blueprint.catalog()::isSessionBean);
        var cors = new CorsTable(model, problems);
        var middleware = new MiddlewareBeans(blueprint.components(), blueprint.modules(), scanned, problems);
        var pipeline = new Pipeline(model, middleware, guard.callers(), settings);
        var builtIns = new BuiltIns(settings);
        blueprint.modules().prepare(builtIns, war, settings, problems);
        Optional<String> defaultVersion = defaultVersion(model);
        var calls = new Calls(binders.json().catalog(), binders::isText);
        Cover cover = Cover.read(settings, guard.acceptsSignatures());
        new Descriptions(model, pipeline::namesOf, defaultVersion, calls, cover).addTo(builtIns);
        List<ServiceModel> served = new ArrayList<>(model.services());
        served.addAll(builtIns.services(model, blueprint.routing().errors()));
        List<Endpoint> endpoints = served.stream()
                .flatMap(service -> service.actions().stream())
                .map(action -> new Endpoint(
                        action,
                        pipeline.around(action, binders.binderOf(action), invokerOf(action)),
                        results.writerOf(action),
                        errors))
                .toList();
        model.actions().forEach(action -> providers.check(action, problems));
        var mount = new Mount(war, served, problems);

        settings.unknownKeyWarnings().forEach(warning -> LOG.log(Level.WARNING, warning));
        problems.stopIfAny();
        if (model.actions().isEmpty() && !blueprint.modules().exist()) {
            return;
        }

        Set<Object> singletons = new LinkedHashSet<>();
        var root = new ResourceClasses(endpoints, war.getClassLoader()).rootResource();
        singletons.add(root);
        var router = new Router(served, defaultVersion);
        singletons.addAll(cors.filters(router, errors));
        singletons.add(new RoutingFilter(
                router, root, blueprint.routing().formatOf(blueprint.routing().style()), errors));
        singletons.add(new ResponseHeadersFilter());
        singletons.addAll(pipeline.providers());
        singletons.add(binders.contextProvider());
        singletons.add(new ActionFeature(
                guard,
                model.actions(),
                type -> binders.contextProvider().inject(blueprint.components().create(type))));
        if (!providers.mappedExceptions().contains(Throwable.class)) {
            singletons.add(new FailureMapper(errors));
        }
        mount.add(new LinkedHashSet<>(providers.classes()), singletons, results::close);
        blueprint.modules().mount(war);
        logRoutes(model.actions());
        guard.start(model, served);
    }

    private Invoker invokerOf(ActionModel action) {
        BeanManager beans = blueprint.components().beanManager();
        return BuiltIns.invokerOf(action)
                .orElseGet(() -> beans.getExtension(Rollbacks.class)
                        .around(action, new ServiceInvoker(action, beans, blueprint.catalog(), problems)));
    }

    private Optional<String> defaultVersion(ApplicationModel model) {
        String version = settings.parse(
                "autoapi.default-version",
                "",
                wanted -> model.services().stream()
                        .flatMap(service -> service.versions().stream())
                        .filter(known -> ApiVersions.ORDER.compare(known, wanted) == 0)
                        .findFirst(),
                "Use a version that a service has.");
        return version.isEmpty() ? Optional.empty() : Optional.of(version);
    }

    private void logRoutes(List<ActionModel> actions) {
        String summary = "AutoAPI publishes " + actions.size() + (actions.size() == 1 ? " action" : " actions");
        boolean tooLong = actions.size() > LONGEST_TABLE;
        if (tooLong) {
            LOG.log(Level.INFO, summary + ". To list them, set the logger dev.autoapi to DEBUG or FINE.");
        }
        LOG.log(tooLong ? Level.DEBUG : Level.INFO, () -> summary + ":" + RouteTable.of(actions, war.getContextPath()));
    }
}
