package dev.autoapi.tck.security.mistaken;

import dev.autoapi.CrossOrigin;
import dev.autoapi.RemoteService;
import dev.autoapi.RequiresPermission;
import jakarta.annotation.security.PermitAll;

public final class Mistakes {

    private Mistakes() {}

    @RemoteService
    @CrossOrigin(origins = "*")
    public static class Feed {

        @PermitAll
        @RequiresPermission("feed:read")
        public void getAll() {}

        @RequiresPermission({})
        public void clear() {}
    }
}
