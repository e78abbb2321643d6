package dev.autoapi.tck.security.desk;

import dev.autoapi.Caller;
import dev.autoapi.PermissionChecker;
import jakarta.annotation.security.DeclareRoles;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
@DeclareRoles("archivist")
public class ArchivistPermissions implements PermissionChecker {

    @Override
    public boolean grants(Caller caller, String permission) {
        return permission.startsWith("notes:") && (caller.hasRole("archivist") || caller.hasPermission("notes:all"));
    }
}
