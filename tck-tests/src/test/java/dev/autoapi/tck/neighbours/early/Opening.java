package dev.autoapi.tck.neighbours.early;

import dev.autoapi.model.ActionConvention;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationModel;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;

/** Has the model built before the servlet initializer runs. */
@Startup
@Singleton
public class Opening {

    @Inject
    ApplicationModel model;

    /** Shows whether the WAR's own beans had their say in that model. */
    @Dependent
    public static class Renaming implements ActionConvention {
        @Override
        public void apply(ActionModel action) {
            if (action.method().getName().equals("getHours")) {
                action.name("times");
            }
        }
    }
}
