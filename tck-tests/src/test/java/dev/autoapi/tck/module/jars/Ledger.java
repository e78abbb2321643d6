package dev.autoapi.tck.module.jars;

import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;

/** A module with an enterprise bean, which the server deploys whether the module is active or not. */
public final class Ledger {

    @Dependent
    public static class Startup extends NotingStartup {

        @Inject
        EntryAppService entries;

        @Override
        public void install() {
            journal.note("install Ledger, with " + entries.getCount() + " entries");
        }

        @Override
        public void stop() {
            journal.note("stop Ledger, with " + entries.getCount() + " entries");
        }
    }

    @Dependent
    public static class Book {
        int size() {
            return 2;
        }
    }
}
