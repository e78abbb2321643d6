package dev.autoapi.tck.security.desk.ejb;

import dev.autoapi.Caller;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;

@Startup
@Singleton
public class NightShift {

    @Inject
    Caller caller;

    @PostConstruct
    void begin() {
        System.getLogger("night").log(System.Logger.Level.INFO, "The night shift is signed in: " + caller.isSignedIn());
    }
}
