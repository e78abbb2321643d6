package dev.autoapi.tck.recipes.rules;

import dev.autoapi.model.ActionConvention;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.Convention;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Convention(Audited.Auditing.class)
@Retention(RetentionPolicy.RUNTIME)
public @interface Audited {

    class Auditing implements ActionConvention {

        @Override
        public void apply(ActionModel action) {
            action.addFilter(AuditFilter.class);
        }
    }

    class AuditFilter implements ContainerResponseFilter {

        @Context
        ResourceInfo resource;

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            ActionModel action = ActionModel.of(resource).orElseThrow();
            System.getLogger("audit").log(System.Logger.Level.INFO, action + " answered " + response.getStatus());
        }
    }
}
