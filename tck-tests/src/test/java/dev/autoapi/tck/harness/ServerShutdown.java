package dev.autoapi.tck.harness;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Stops the runtime after the last test. */
public final class ServerShutdown implements LauncherSessionListener {

    @Override
    public void launcherSessionClosed(LauncherSession session) {
        Server.stopIfStarted();
    }
}
