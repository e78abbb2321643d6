package dev.autoapi.tck.module.jars;

import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.enterprise.context.Dependent;
import java.util.concurrent.locks.LockSupport;

/** A module whose install hook never ends in a process that asks for that. */
public final class Slow {

    public static final String HANG = "slow.hang";

    @Dependent
    public static class Startup extends NotingStartup {
        @Override
        public void install() {
            super.install();
            while (Boolean.getBoolean(HANG)) {
                LockSupport.park();
            }
        }
    }
}
