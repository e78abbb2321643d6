package dev.autoapi.benchmarks;

import static dev.autoapi.benchmarks.Report.median;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.benchmarks.Wrk.Round;
import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.ServerProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Our WAR against its hand-written twins in one server, in alternating rounds. It asserts answers, never times. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ThroughputBenchmark {

    private static final int WARM_UP = Integer.getInteger("bench.warm-up", 60);
    private static final int WARM_UP_TURN = 3;
    private static final Duration QUIET_COMPILER = Duration.ofMillis(400);
    private static final Pattern COMPILE_TIME = Pattern.compile("java.ci.totalTime=(\\d+)");
    private static final int ROUNDS = Integer.getInteger("bench.rounds", 9);
    private static final int SECONDS = Integer.getInteger("bench.seconds", 2);

    private static final App OURS = Contenders.ours("ours").app();
    private static final App TUNED = Contenders.tunedTwin().app();
    private static final App SECURED = Contenders.securedTwin().app();
    private static final App MANY = Contenders.manyServices(1000).app();

    private static final List<Request> ONE = List.of(Request.get("/api/app/book/7"));
    private static final List<Request> SPREAD = IntStream.range(0, 1000)
            .mapToObj(i -> Request.get("/api/app/shelf" + i + "/7"))
            .toList();
    /** The same book each time. The servers keep caches by address, which favour a load with only one. */
    private static final List<Request> IDS = IntStream.range(0, 1000)
            .mapToObj(i -> Request.get("/api/app/book/" + (7 + 100 * i)))
            .toList();

    private static final List<Request> CALLERS = IntStream.range(0, 1000)
            .mapToObj(i -> new Request("GET", "/api/app/book/7/draft", Tokens.of(i), ""))
            .toList();

    private static final Report REPORT = new Report(
            "throughput", "Case", "Ratio (lowest to highest)", "Requests/s", "p99, ms", "Server CPU per call, µs");

    private record Pair(Round ours, Round other) {

        double ratio() {
            return ours.rate() / other.rate();
        }
    }

    /** The first load also has the server's own code to compile, which is slow while wrk shares the cores. */
    @BeforeAll
    static void warmUpTheServer() throws Exception {
        // Starts the server.
        ONE.get(0).sendTo(OURS);
        for (int turn = 0; turn < 2; turn++) {
            warmUp(new Wrk(OURS, ONE), new Wrk(TUNED, ONE));
        }
    }

    @Test
    @Order(1)
    void oneRecord() throws Exception {
        compare("GET one record, against tuned", OURS, TUNED, ONE);
    }

    @Test
    @Order(2)
    void bareServlet() throws Exception {
        compare("GET one record, against a bare servlet", OURS, Contenders.BARE, ONE);
    }

    @Test
    @Order(3)
    void hundredRecords() throws Exception {
        compare("GET 100 records, against tuned", OURS, TUNED, List.of(Request.get("/api/app/book")));
    }

    @Test
    @Order(4)
    void post() throws Exception {
        var invalid = Request.NEW_BOOK.replace("1815", "15");
        OURS.post("/api/app/book").json(invalid).send().hasStatus(400);
        TUNED.post("/api/app/book").json(invalid).send().hasStatus(400);
        var valid = new Request("POST", "/api/app/book", "", Request.NEW_BOOK);
        compare("POST 1 KB with validation, against tuned", OURS, TUNED, List.of(valid));
    }

    @Test
    @Order(5)
    void tokens() throws Exception {
        OURS.get(CALLERS.get(0).path()).send().hasStatus(401);
        assertThat(SECURED.get(CALLERS.get(0).path()).send().status()).isIn(401, 403);
        compare("RS256 token, 1,000 callers in turn, against tuned with MicroProfile JWT", OURS, SECURED, CALLERS);
    }

    /** A cache of a few tokens has forgotten each of the thousand before it returns, and still pays to remember it. */
    @Test
    @Order(6)
    void unknownTokens() throws Exception {
        App forgetful = Contenders.ours("forgetful")
                .setting("autoapi.jwt.cache-size", "4KiB")
                .app();
        compare("The same, with every token new to our cache", forgetful, SECURED, CALLERS);
    }

    @Test
    @Order(7)
    void manyServicesAgainstOne() throws Exception {
        compare("1,000 services, against our own one service", new Wrk(MANY, SPREAD), new Wrk(OURS, ONE));
        compare("The same, with the one called at 1,000 addresses", new Wrk(MANY, SPREAD), new Wrk(OURS, IDS));
    }

    @Test
    @Order(8)
    void manyServices() throws Exception {
        App twin = Contenders.manyResources(1000).app();
        compare("1,000 services, calls spread over all, against tuned", MANY, twin, SPREAD);
        twin.undeploy();
        MANY.undeploy();
    }

    /** It comes last, since WildFly's default provider leaves garbage that would slow the other cases. */
    @Test
    @Order(9)
    void defaultTwin() throws Exception {
        compare(
                "GET one record, against default",
                OURS,
                Contenders.defaultTwin().app(),
                ONE);
    }

    @AfterAll
    static void print() {
        REPORT.print();
    }

    private static void compare(String name, App ours, App other, List<Request> requests) throws Exception {
        compare(name, new Wrk(ours, requests), new Wrk(other, requests));
    }

    private static void compare(String name, Wrk ours, Wrk other) throws Exception {
        assertThat(ours.requests().get(0).sendTo(ours.app()).json())
                .isEqualTo(other.requests().get(0).sendTo(other.app()).json());
        warmUp(ours, other);
        List<Pair> pairs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            boolean oursFirst = round % 2 == 0;
            Optional<Round> first = (oursFirst ? ours : other).run(SECONDS);
            Optional<Round> second = (oursFirst ? other : ours).run(SECONDS);
            if (first.isPresent() && second.isPresent()) {
                pairs.add(oursFirst ? new Pair(first.get(), second.get()) : new Pair(second.get(), first.get()));
            }
        }
        assertThat(pairs).as("rounds without an error").isNotEmpty();
        report(pairs.size() == ROUNDS ? name : name + " (" + (ROUNDS - pairs.size()) + " rounds void)", pairs);
        if (Boolean.getBoolean("bench.jfr")) {
            profile(name, ours);
        }
    }

    /** Loads both sides in turn until the JIT compiler, which would take a core from the rounds, is nearly idle. */
    private static void warmUp(Wrk ours, Wrk other) throws Exception {
        Duration compiled = compileTime();
        for (int seconds = 0; seconds < WARM_UP; seconds += 2 * WARM_UP_TURN) {
            ours.run(WARM_UP_TURN);
            other.run(WARM_UP_TURN);
            Duration before = compiled;
            compiled = compileTime();
            if (compiled.minus(before).compareTo(QUIET_COMPILER) < 0) {
                return;
            }
        }
    }

    private static Duration compileTime() {
        Matcher nanos = COMPILE_TIME.matcher(ServerProcess.jcmd("PerfCounter.print"));
        assertThat(nanos.find()).isTrue();
        return Duration.ofNanos(Long.parseLong(nanos.group(1)));
    }

    private static void report(String name, List<Pair> pairs) throws IOException {
        var ratios = pairs.stream().mapToDouble(Pair::ratio).summaryStatistics();
        REPORT.add(
                "| %s | %.2f (%.2f to %.2f) | %,.0f / %,.0f | %.1f / %.1f | %.0f / %.0f |",
                name,
                median(pairs, Pair::ratio),
                ratios.getMin(),
                ratios.getMax(),
                median(pairs, pair -> pair.ours.rate()),
                median(pairs, pair -> pair.other.rate()),
                median(pairs, pair -> pair.ours.p99Millis()),
                median(pairs, pair -> pair.other.p99Millis()),
                median(pairs, pair -> pair.ours.cpuMicros()),
                median(pairs, pair -> pair.other.cpuMicros()));
    }

    private static void profile(String name, Wrk ours) throws Exception {
        Path file = Path.of("target", System.getProperty("tck.server") + "-" + name.replaceAll("\\W+", "-") + ".jfr");
        ServerProcess.jcmd("JFR.start name=ours settings=profile");
        ours.run(SECONDS * ROUNDS);
        ServerProcess.jcmd("JFR.stop name=ours filename=" + file.toAbsolutePath());
    }
}
