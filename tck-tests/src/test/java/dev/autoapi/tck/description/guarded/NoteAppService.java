package dev.autoapi.tck.description.guarded;

import dev.autoapi.Caller;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Its WAR does not bring the annotation's class, and WildFly's default set-up does not have it. */
@RemoteService
public class NoteAppService {
    @Inject
    Caller caller;

    @Operation(summary = "Greets the caller.")
    @RolesAllowed({"reader", "<i>guest</i>"})
    public String getGreeting() {
        return "Hello, " + caller.name();
    }
}
