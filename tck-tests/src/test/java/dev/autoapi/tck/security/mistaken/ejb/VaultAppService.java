package dev.autoapi.tck.security.mistaken.ejb;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;

@Stateless
@RemoteService
public class VaultAppService {

    @RolesAllowed("keeper")
    public void open() {}

    public void knock() {}
}
