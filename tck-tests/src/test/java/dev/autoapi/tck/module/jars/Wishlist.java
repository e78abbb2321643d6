package dev.autoapi.tck.module.jars;

import dev.autoapi.RemoteService;
import dev.autoapi.tck.module.host.Feature;
import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;

public final class Wishlist {

    @Dependent
    public static class Startup extends NotingStartup {}

    @RemoteService
    @PermitAll
    public static class WishAppService implements Feature {
        public int getCount() {
            return 3;
        }
    }
}
