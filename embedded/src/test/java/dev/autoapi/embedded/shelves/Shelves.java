package dev.autoapi.embedded.shelves;

import dev.autoapi.ApplicationService;
import dev.autoapi.RequiresPermission;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Positive;
import jakarta.ws.rs.QueryParam;

public interface Shelves extends ApplicationService {

    record Shelf(String roomName, @Positive int bookCount) {}

    record Place(int floor, int row) {}

    @PermitAll
    Shelf get(long id);

    @PermitAll
    String getLabel(@QueryParam("at") Place place);

    @RolesAllowed("editor")
    @RequiresPermission("shelves: write")
    String patch(long id, Shelf shelf);
}
