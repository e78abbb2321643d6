package dev.autoapi.tck.security.desk;

import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.Provider;
import java.security.Principal;

/** The application's own way to sign in. */
@Provider
@Priority(Priorities.AUTHENTICATION - 1)
public class KioskFilter implements ContainerRequestFilter {

    @Override
    public void filter(ContainerRequestContext request) {
        String kiosk = request.getHeaderString("X-Kiosk");
        if (kiosk != null) {
            request.setSecurityContext(new Kiosk(kiosk));
        }
    }

    private record Kiosk(String name) implements SecurityContext {

        @Override
        public Principal getUserPrincipal() {
            return () -> name;
        }

        @Override
        public boolean isUserInRole(String role) {
            return role.equals("editor");
        }

        @Override
        public boolean isSecure() {
            return false;
        }

        @Override
        public String getAuthenticationScheme() {
            return "Kiosk";
        }
    }
}
