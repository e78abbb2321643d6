package dev.autoapi.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads server-sent events for one subscriber, no faster than it asks. A cancellation takes effect at the next line,
 * which on a quiet stream is the server's heartbeat.
 */
final class EventSubscription implements Flow.Subscription, Runnable {
    private static final String DATA = "data:";

    private final Flow.Subscriber<? super Object> subscriber;
    private final Supplier<Answer> call;
    private final RemoteMethod method;
    private long demand;
    private volatile boolean cancelled;
    private volatile @Nullable RuntimeException misuse;

    EventSubscription(Flow.Subscriber<? super Object> subscriber, Supplier<Answer> call, RemoteMethod method) {
        this.subscriber = subscriber;
        this.call = call;
        this.method = method;
    }

    @Override
    public synchronized void request(long count) {
        if (count < 1) {
            misuse = new IllegalArgumentException("A subscriber must request at least one event, not " + count + ".");
            cancelled = true;
        }
        demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
        notifyAll();
    }

    @Override
    public synchronized void cancel() {
        cancelled = true;
        notifyAll();
    }

    @Override
    public void run() {
        subscriber.onSubscribe(this);
        Exception failure = null;
        try (Answer answer = call.get()) {
            if (answer.status() >= 300) {
                throw method.failureOf(answer);
            }
            read(answer);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure = e;
        } catch (RuntimeException e) {
            failure = e;
        }
        if (misuse != null) {
            subscriber.onError(misuse);
        } else if (!cancelled && failure != null) {
            subscriber.onError(failure);
        } else if (!cancelled) {
            subscriber.onComplete();
        }
    }

    private void read(Answer answer) throws InterruptedException {
        List<String> data = new ArrayList<>();
        boolean isError = false;
        try (var lines = new BufferedReader(new InputStreamReader(answer.stream(), UTF_8))) {
            for (String line; !cancelled && (line = lines.readLine()) != null; ) {
                isError |= line.matches("event: ?error");
                if (line.startsWith(DATA)) {
                    data.add(line.substring(DATA.length()));
                } else if (line.isEmpty() && isError) {
                    throw method.failureOf(answer, String.join("\n", data));
                } else if (line.isEmpty() && !data.isEmpty()) {
                    deliver(method.read(String.join("\n", data)));
                    data.clear();
                }
            }
        } catch (IOException e) {
            throw answer.broken(e);
        }
    }

    private void deliver(@Nullable Object event) throws InterruptedException {
        if (event != null && awaitDemand()) {
            subscriber.onNext(event);
        }
    }

    private synchronized boolean awaitDemand() throws InterruptedException {
        while (demand == 0 && !cancelled) {
            wait();
        }
        demand--;
        return !cancelled;
    }
}
