package dev.autoapi.tck.neighbours.common;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.ApplicationScoped;

/** A service that both WARs see. */
@RemoteService
@ApplicationScoped
public class ClockAppService {

    @PermitAll
    public String getTimeZone() {
        return "UTC";
    }
}
