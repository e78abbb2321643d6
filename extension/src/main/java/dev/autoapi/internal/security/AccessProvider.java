package dev.autoapi.internal.security;

import dev.autoapi.internal.settings.Settings;
import dev.autoapi.model.Access;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApplicationModel;
import dev.autoapi.model.ModelElement;
import dev.autoapi.model.ModelProvider;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the security annotations into the model. An action with none is closed to anonymous callers. */
public final class AccessProvider implements ModelProvider {

    private enum Default {
        AUTHENTICATED,
        ANONYMOUS
    }

    private final Access unannotated;

    public AccessProvider(Settings settings) {
        unannotated = settings.choice("autoapi.access.default", Default.AUTHENTICATED) == Default.ANONYMOUS
                ? Access.anyone()
                : Access.signedIn();
    }

    @Override
    public void firstPass(ApplicationModel application) {
        for (ActionModel action : application.actions()) {
            action.access(declaredOn(action, application)
                    .or(() -> declaredOn(action.service(), application))
                    .orElse(unannotated));
        }
    }

    private static Optional<Access> declaredOn(ModelElement element, ApplicationModel application) {
        List<Access> declared = new ArrayList<>();
        element.annotation(DenyAll.class).ifPresent(closed -> declared.add(Access.nobody()));
        element.annotation(RolesAllowed.class).ifPresent(roles -> declared.add(Access.anyRole(roles.value())));
        element.annotation(PermitAll.class).ifPresent(open -> declared.add(Access.anyone()));
        if (declared.size() > 1) {
            application.addProblem(
                    element + " has more than one of @PermitAll, @RolesAllowed and @DenyAll.", "Keep one of them.");
        }
        return declared.stream().findFirst();
    }
}
