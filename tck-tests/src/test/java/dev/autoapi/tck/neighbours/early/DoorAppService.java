package dev.autoapi.tck.neighbours.early;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;

@RemoteService
public class DoorAppService {

    @PermitAll
    public String getHours() {
        return "9-17";
    }
}
