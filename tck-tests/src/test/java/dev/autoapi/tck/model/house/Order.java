package dev.autoapi.tck.model.house;

import dev.autoapi.RemoteService;
import dev.autoapi.model.Access;
import dev.autoapi.model.ActionConvention;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationConvention;
import dev.autoapi.model.ApplicationModel;
import dev.autoapi.model.Convention;
import dev.autoapi.model.ModelProvider;
import dev.autoapi.model.ParameterConvention;
import dev.autoapi.model.ParameterModel;
import dev.autoapi.model.ServiceConvention;
import dev.autoapi.model.ServiceModel;
import jakarta.annotation.Priority;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;

/** Providers and conventions that write down when they ran, and what they saw. */
public interface Order {

    record Trail(List<String> steps) {}

    static void note(ApplicationModel application, String step) {
        application.attachment(Trail.class).orElseThrow().steps().add(step);
    }

    static String probe(ApplicationModel application) {
        return application.actions().stream()
                .filter(action -> action.service().type() == TrailAppService.class)
                .filter(action -> action.method().getName().equals("getSteps"))
                .map(action -> action.verb() + " " + action.access())
                .findAny()
                .orElse("nothing");
    }

    abstract class Noting implements ModelProvider {

        @Override
        public void firstPass(ApplicationModel application) {
            if (application.attachment(Trail.class).isEmpty()) {
                application.attach(Trail.class, new Trail(new ArrayList<>()));
            }
            note(application, getClass().getSimpleName() + " sees " + probe(application));
        }

        @Override
        public void secondPass(ApplicationModel application) {
            note(application, getClass().getSimpleName() + " again");
        }
    }

    @Dependent
    @Priority(ModelProvider.DISCOVERY - 1)
    class BeforeDiscovery extends Noting {}

    @Dependent
    @Priority(ModelProvider.ROUTING - 1)
    class BeforeRouting extends Noting {}

    @Dependent
    @Priority(ModelProvider.ROUTING + 1)
    class AfterRouting extends Noting {}

    @Dependent
    @Priority(ModelProvider.CORS + 1)
    class AfterCors extends Noting {}

    @Dependent
    class Unranked extends Noting {}

    @ApplicationScoped
    class AllLevels implements ParameterConvention, ActionConvention, ServiceConvention, ApplicationConvention {

        @Override
        public void apply(ApplicationModel application) {
            note(application, "application");
        }

        @Override
        public void apply(ServiceModel service) {
            if (service.type() == TrailAppService.class) {
                note(service.application(), "service");
            }
        }

        @Override
        public void apply(ActionModel action) {
            if (action.annotation(Traced.class).isPresent()) {
                note(action.service().application(), "action");
            }
        }

        @Override
        public void apply(ParameterModel parameter) {
            if (parameter.owner() instanceof ActionModel action
                    && action.annotation(Traced.class).isPresent()) {
                note(action.service().application(), "parameter");
            }
        }
    }

    @Convention(Tracing.class)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Traced {}

    class Tracing implements ActionConvention {

        @Inject
        Providers.Stamp stamp;

        @Override
        public void apply(ActionModel action) {
            note(action.service().application(), "annotation with " + stamp.text());
        }
    }

    @RemoteService
    @PermitAll
    class TrailAppService {

        @Inject
        ApplicationModel model;

        @Traced
        public List<String> getSteps(String unused) {
            return model.attachment(Trail.class).orElseThrow().steps();
        }

        public List<String> getHidden() {
            return model.actions().stream()
                    .filter(action -> !action.described())
                    .map(ActionModel::toString)
                    .toList();
        }

        public String tamper() {
            try {
                model.actions().get(0).access(Access.anyone());
                return "changed";
            } catch (IllegalStateException e) {
                return e.getMessage();
            }
        }
    }
}
