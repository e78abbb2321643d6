package dev.autoapi.tck.module.jars;

import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.enterprise.context.Dependent;

/** A module whose start hook fails. */
public final class Stalling {

    @Dependent
    public static class Startup extends NotingStartup {
        @Override
        public void start(Context module) {
            throw new IllegalStateException("no licence");
        }
    }
}
