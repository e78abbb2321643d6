package dev.autoapi.tck.module.jars;

import dev.autoapi.RemoteService;
import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;

public final class GiftCards {

    @Dependent
    public static class Startup extends NotingStartup {}

    @RemoteService
    @PermitAll
    public static class CardAppService {
        public int getBalance() {
            return 25;
        }
    }
}
