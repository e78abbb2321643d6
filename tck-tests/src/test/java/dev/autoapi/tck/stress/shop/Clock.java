package dev.autoapi.tck.stress.shop;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** Completes stages on threads other than their requests'. */
@ApplicationScoped
public class Clock {

    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(4);
    private final AtomicReference<CompletableFuture<Void>> waiting = new AtomicReference<>(new CompletableFuture<>());

    /** Completes on a thread that serves no request. */
    public CompletableFuture<Void> after(long millis) {
        var stage = new CompletableFuture<Void>();
        threads.schedule(() -> stage.complete(null), millis, TimeUnit.MILLISECONDS);
        return stage;
    }

    /** Completes inside the next caller's request, as a long poll does, or soon if nobody comes. */
    public CompletableFuture<Void> relay() {
        CompletableFuture<Void> mine = after(30);
        waiting.getAndSet(mine).complete(null);
        return mine;
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }
}
