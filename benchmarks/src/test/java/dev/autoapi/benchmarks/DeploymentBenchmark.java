package dev.autoapi.benchmarks;

import static dev.autoapi.benchmarks.Report.median;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.ServerProcess;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The time and the heap that a deployment takes, ours against the tuned twin's. */
class DeploymentBenchmark {

    private static final int ROUNDS = Integer.getInteger("bench.deployments", 3);
    private static final Pattern PAYARAS_OWN_COUNT = Pattern.compile("deployed in ([\\d,]+) milliseconds");
    private static final Pattern TIME = Pattern.compile("(?m)^(?:\\S+ )?(\\d\\d:\\d\\d:\\d\\d),(\\d{3})");

    private record Cost(double millis, double heap) {}

    @Test
    void deployments() throws IOException {
        // Starts the server.
        Request.get("/").sendTo(Contenders.BARE);
        var report =
                new Report("deployment", "Services of 6 actions", "Time, ms", "Ratio", "Retained heap, MiB", "Ratio");
        for (int count : new int[] {10, 100, 1000}) {
            App ours = Contenders.manyServices(count).app();
            App twin = Contenders.manyResources(count).app();
            if (count == 10) {
                // The server's own deployers are loaded and compiled by the first of each kind.
                cost(ours);
                cost(twin);
            }
            List<Cost> ourCosts = new ArrayList<>();
            List<Cost> twinCosts = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                ourCosts.add(cost(ours));
                twinCosts.add(cost(twin));
            }
            var our = new Cost(median(ourCosts, Cost::millis), median(ourCosts, Cost::heap));
            var its = new Cost(median(twinCosts, Cost::millis), median(twinCosts, Cost::heap));
            report.add(
                    "| %,d | %,.0f / %,.0f | %.2f | %.1f / %.1f | %.2f |",
                    count, our.millis, its.millis, our.millis / its.millis, our.heap, its.heap, our.heap / its.heap);
        }
        report.print();
    }

    private static Cost cost(App app) {
        double before = ServerProcess.liveHeap();
        double millis = millisIn(app.startupLog());
        Request.get("/api/app/shelf1/7").sendTo(app).hasString("/title", "Volume 7");
        double heap = ServerProcess.liveHeap() - before;
        app.undeploy();
        return new Cost(millis, heap);
    }

    /** Reads the server's log, which leaves out the time it takes to build the WAR and hand it over. */
    private static double millisIn(String log) {
        Matcher counted = PAYARAS_OWN_COUNT.matcher(log);
        if (counted.find()) {
            return Double.parseDouble(counted.group(1).replace(",", ""));
        }
        List<LocalTime> times =
                TIME.matcher(log).results().map(DeploymentBenchmark::timeOf).toList();
        return Duration.between(times.get(0), times.get(times.size() - 1)).toMillis();
    }

    private static LocalTime timeOf(MatchResult line) {
        return LocalTime.parse(line.group(1) + "." + line.group(2));
    }
}
