package dev.autoapi.internal.module;

import dev.autoapi.ModuleStartup;
import dev.autoapi.internal.module.FoundModule.Phase;
import dev.autoapi.internal.textfile.BadFileException;
import java.lang.System.Logger.Level;
import java.util.Optional;

/**
 * Carries the marks out. It holds the state file's lock meanwhile and saves after each hook, so servers that share the
 * file run a hook once between them. A failed hook does not stop the deployment: the operator needs the API to take the
 * mark back.
 */
final class Installer implements StateFile.Change {

    interface Hooks {
        void run(FoundModule module, Startups.Hook hook) throws Exception;
    }

    private static final System.Logger LOG = System.getLogger("dev.autoapi");

    private final Roster roster;
    private final Hooks hooks;

    Installer(Roster roster, Hooks hooks) {
        this.roster = roster;
        this.hooks = hooks;
    }

    boolean hasWork() {
        return !roster.in(Phase.INSTALLING).isEmpty()
                || !roster.in(Phase.UNINSTALLING).isEmpty();
    }

    @Override
    public void apply(States states, StateFile.Store store) throws BadFileException {
        for (FoundModule module : roster.inStopOrder()) {
            if (module.phase() == Phase.UNINSTALLING) {
                uninstall(module, states, store);
            }
        }
        for (FoundModule module : roster.inStartOrder()) {
            if (module.phase() != Phase.INACTIVE
                    && !roster.deactivateIfUnserved(module)
                    && module.phase() == Phase.INSTALLING) {
                install(module, states, store);
            }
        }
    }

    private void uninstall(FoundModule module, States states, StateFile.Store store) throws BadFileException {
        module.enter(Phase.INACTIVE, "");
        if (states.of(module.systemName()) != State.TO_UNINSTALL) {
            return;
        }
        Optional<FoundModule> user = roster.needing(module).stream()
                .filter(other -> states.of(other.systemName()) != State.NOT_INSTALLED)
                .findFirst();
        if (user.isPresent()) {
            module.enter(Phase.INACTIVE, "It is uninstalled after " + user.get().systemName() + ", which needs it.");
        } else if (succeeds(module, "uninstall", ModuleStartup::uninstall)) {
            states.set(module.systemName(), State.NOT_INSTALLED);
            store.save(states);
        }
    }

    private void install(FoundModule module, States states, StateFile.Store store) throws BadFileException {
        State state = states.of(module.systemName());
        if (state != State.TO_INSTALL) {
            // Another server has been here since this one began to deploy.
            module.enter(state == State.NOT_INSTALLED ? Phase.INACTIVE : Phase.ACTIVE, "");
        } else if (succeeds(module, "install", ModuleStartup::install)) {
            states.set(module.systemName(), State.INSTALLED);
            store.save(states);
            module.enter(Phase.ACTIVE, "");
        }
    }

    private boolean succeeds(FoundModule module, String name, Startups.Hook hook) {
        try {
            hooks.run(module, hook);
            LOG.log(Level.INFO, "The module " + module + " is " + name + "ed.");
            return true;
        } catch (Exception | LinkageError e) {
            LOG.log(Level.ERROR, "The " + name + " hook of " + module + " failed. The next deployment tries again.", e);
            module.enter(Phase.INACTIVE, "Its " + name + " hook failed. The server's log has the cause.");
            return false;
        }
    }
}
