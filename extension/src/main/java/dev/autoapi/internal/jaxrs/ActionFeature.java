package dev.autoapi.internal.jaxrs;

import dev.autoapi.internal.security.Guard;
import dev.autoapi.model.ActionModel;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;

/** Maps each resource method to its action, and gives it that action's filters. */
public final class ActionFeature implements DynamicFeature {

    private final Guard guard;

    public ActionFeature(Guard guard) {
        this.guard = guard;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        ActionModel.of(resource).ifPresent(action -> {
            guard.protect(action, context);
            action.filters().forEach(context::register);
        });
    }
}
