package dev.autoapi.tck.security.desk.ejb;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.RolesAllowed;

@RemoteService
public interface Press {

    @RolesAllowed("editor")
    String print();
}
