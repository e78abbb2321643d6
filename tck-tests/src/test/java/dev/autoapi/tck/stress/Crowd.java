package dev.autoapi.tck.stress;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.stress.Customer.Errand;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Customers who come in waves. The rate is bounded, yet the calls of one wave are in the server together. */
final class Crowd implements AutoCloseable {

    static final int CUSTOMERS = 1000;
    static final int WAVE = 24;
    private static final Duration BETWEEN_WAVES = Duration.ofMillis(150);

    final Map<String, String> acknowledged = new ConcurrentHashMap<>();
    final Map<Errand, Integer> done = new ConcurrentHashMap<>();
    final Map<Errand, Integer> failed = new ConcurrentHashMap<>();
    final Map<Errand, Throwable> firstFailures = new ConcurrentHashMap<>();

    private final ExecutorService threads = Executors.newFixedThreadPool(WAVE);
    private final SplittableRandom seeds = new SplittableRandom(1);
    private final List<Customer> customers;
    private int next;

    Crowd(App shop) {
        URI api = shop.uri("/api/app/");
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        customers = IntStream.range(0, CUSTOMERS)
                .mapToObj(number -> "customer-" + number)
                .map(name -> new Customer(name, Shop.token(name), api, http, acknowledged))
                .toList();
    }

    /** Sends waves for this long, and runs the task between them. A slow wave delays the next, and none is made up. */
    void shopFor(Duration duration, Runnable betweenWaves) throws InterruptedException, ExecutionException {
        long end = System.nanoTime() + duration.toNanos();
        for (long start = System.nanoTime(); start - end < 0; start = System.nanoTime()) {
            List<Callable<Void>> wave = new ArrayList<>();
            while (wave.size() < WAVE) {
                wave.add(errandOf(customers.get(next++ % CUSTOMERS), seeds.split()));
            }
            for (Future<Void> errand : threads.invokeAll(wave)) {
                errand.get();
            }
            betweenWaves.run();
            TimeUnit.NANOSECONDS.sleep(start + BETWEEN_WAVES.toNanos() - System.nanoTime());
        }
    }

    int errands() {
        return next;
    }

    private Callable<Void> errandOf(Customer customer, SplittableRandom random) {
        return () -> {
            Errand errand = Errand.pick(random);
            try {
                customer.run(errand, random);
                done.merge(errand, 1, Integer::sum);
            } catch (IOException | AssertionError failure) {
                failed.merge(errand, 1, Integer::sum);
                firstFailures.putIfAbsent(errand, failure);
            }
            return null;
        };
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
