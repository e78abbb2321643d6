package dev.autoapi.tck.module.host;

import dev.autoapi.ModuleStartup;
import jakarta.inject.Inject;

/** Notes each hook under the name of the class around the subclass. */
public abstract class NotingStartup implements ModuleStartup {

    @Inject
    protected Journal journal;

    @Override
    public void install() {
        note("install");
    }

    @Override
    public void start(Context module) {
        note("start");
    }

    @Override
    public void stop() {
        note("stop");
    }

    @Override
    public void uninstall() {
        note("uninstall");
    }

    private void note(String hook) {
        journal.note(hook + " " + getClass().getName().replaceAll(".*\\.|\\$.*", ""));
    }
}
