package dev.autoapi.tck.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ExplodedExporter;

/**
 * An application on the runtime under test. It is deployed when first used and stays until the run ends, so tests that
 * share one must not depend on each other's data.
 */
public final class App implements Site {

    private static final Duration LOG_PATIENCE = Duration.ofSeconds(10);

    private final String name;
    private final Supplier<Archive<?>> archive;
    private final List<User> users;
    private Deployment deployment;
    private App ear;

    App(String name, Supplier<Archive<?>> archive, List<User> users) {
        this.name = name;
        this.archive = archive;
        this.users = users;
    }

    /** Returns one WAR of this EAR. */
    App member(String war) {
        var member = new App(war, archive, users);
        member.ear = this;
        return member;
    }

    /** Starts a GET request. Paths are relative to the context path, as in {@code /api/app/book?title=Emma}. */
    public Call get(String path) {
        return call("GET", path);
    }

    /** Starts a POST request. */
    public Call post(String path) {
        return call("POST", path);
    }

    /** Starts a PUT request. */
    public Call put(String path) {
        return call("PUT", path);
    }

    /** Starts a PATCH request. */
    public Call patch(String path) {
        return call("PATCH", path);
    }

    /** Starts a DELETE request. */
    public Call delete(String path) {
        return call("DELETE", path);
    }

    /** Starts a request with any verb. */
    @Override
    public Call call(String verb, String path) {
        return new Call(verb, uri(""), path);
    }

    /** Returns the address of a path, for other clients. With an empty path, it has no trailing slash. */
    @Override
    public URI uri(String path) {
        return URI.create(running().base().resolve(contextPath()) + path);
    }

    /** Returns the context path, such as {@code /shop}. */
    public String contextPath() {
        return "/" + name;
    }

    /** Expects the deployment to fail, and returns what the server told the deployer. */
    public String failure() {
        Deployment attempt = attempt();
        if (attempt.failure() == null) {
            throw new AssertionError(name + ".war was deployed, but should have been refused:\n" + startupLog());
        }
        return attempt.failure();
    }

    /** Returns what the server logged while it deployed this application, or tried to. */
    public String startupLog() {
        return attempt().startupLog();
    }

    /** Returns what the server has logged since it began to deploy this application, for any application. */
    public String log() {
        return Server.current().log().since(attempt().logStart());
    }

    /** Waits a few seconds for this text to be logged, and returns the {@link #log()}. */
    public String awaitLog(String text) {
        attempt();
        long deadline = System.nanoTime() + LOG_PATIENCE.toNanos();
        while (!log().contains(text) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        String log = log();
        assertThat(log).contains(text);
        return log;
    }

    /** Unpacks the WAR into a new folder. The server deploys that folder, as it is at the time. */
    public App explodedTo(Path folder) {
        archive.get()
                .as(ExplodedExporter.class)
                .exportExploded(
                        folder.getParent().toFile(), folder.getFileName().toString());
        Server.current().deployFrom(name + ".war", folder);
        return this;
    }

    /** Removes the application, and returns what was logged meanwhile. Using it again deploys it afresh. */
    public synchronized String undeploy() {
        if (ear != null) {
            return ear.undeploy();
        }
        if (deployment == null) {
            return "";
        }
        Server server = Server.current();
        long start = server.log().position();
        server.undeploy(deployment);
        deployment = null;
        return server.log().since(start);
    }

    private Deployment running() {
        Deployment attempt = attempt();
        if (attempt.failure() != null) {
            throw new AssertionError(name + ".war was refused: " + attempt.failure() + "\nSee "
                    + Server.current().log());
        }
        return attempt;
    }

    private synchronized Deployment attempt() {
        if (ear != null) {
            return ear.attempt();
        }
        if (deployment == null) {
            deployment = Server.current().deploy(archive.get(), contextPath(), users);
        }
        return deployment;
    }
}
