package dev.autoapi.tck.security.desk;

import dev.autoapi.CrossOrigin;
import dev.autoapi.RemoteService;
import dev.autoapi.RequiresPermission;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;

@RemoteService
@RequiresPermission("notes:read")
@CrossOrigin(enabled = false)
public class ArchiveAppService {

    public void getIndex() {}

    @RequiresPermission({"notes:write", "notes:erase"})
    public void shred() {}

    @RolesAllowed("editor")
    public void getDrafts() {}

    @PermitAll
    public void getHours() {}
}
