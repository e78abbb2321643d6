package dev.autoapi.embedded;

import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Undoes the steps of a start-up, last first. A step that fails does not keep the others from running. */
final class Teardown {

    private static final System.Logger LOG = System.getLogger(EmbeddedServer.class.getName());

    private final Deque<AutoCloseable> steps = new ArrayDeque<>();
    private @Nullable ClassLoader application;

    synchronized void add(AutoCloseable step) {
        steps.push(step);
    }

    /** Names the context class loader for the steps, through which dying beans find their container and settings. */
    synchronized void runIn(ClassLoader loader) {
        application = loader;
    }

    synchronized void run() {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        thread.setContextClassLoader(application == null ? outer : application);
        try {
            while (!steps.isEmpty()) {
                try {
                    steps.pop().close();
                } catch (Exception e) {
                    LOG.log(Level.WARNING, "A part of the embedded server did not stop cleanly.", e);
                }
            }
        } finally {
            thread.setContextClassLoader(outer);
        }
    }
}
