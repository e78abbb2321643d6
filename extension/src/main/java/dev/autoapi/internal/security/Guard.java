package dev.autoapi.internal.security;

import dev.autoapi.internal.failure.Refusal;
import dev.autoapi.internal.http.Exchange;
import dev.autoapi.internal.wire.ErrorAnswers;
import dev.autoapi.model.Access;
import dev.autoapi.model.ActionModel;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.SecurityContext;

/** Puts the security filters in front of each action. */
public final class Guard {

    private final ErrorAnswers errors;

    public Guard(ErrorAnswers errors) {
        this.errors = errors;
    }

    public void protect(ActionModel action, FeatureContext context) {
        context.register(new AccessFilter(action.access(), errors), Priorities.AUTHORIZATION);
    }

    /** Decides on the matched action, before the body is read. */
    public static final class AccessFilter implements ContainerRequestFilter {

        private final Access access;
        private final ErrorAnswers errors;

        AccessFilter(Access access, ErrorAnswers errors) {
            this.access = access;
            this.errors = errors;
        }

        @Override
        public void filter(ContainerRequestContext request) {
            Exchange exchange = Exchange.of(request);
            SecurityContext caller = request.getSecurityContext();
            if (access.kind() == Access.Kind.SIGNED_IN && caller.getUserPrincipal() == null) {
                request.abortWith(errors.answer(new Refusal(401, "Sign in to call this."), exchange));
            } else if (access.kind() == Access.Kind.NOBODY
                    || !access.permissions().isEmpty()
                    || !(access.roles().isEmpty() || access.roles().stream().anyMatch(caller::isUserInRole))) {
                request.abortWith(errors.answer(new Refusal(403, "You may not call this."), exchange));
            } else {
                exchange.admit();
            }
        }
    }
}
