package dev.autoapi.tck.stress;

import static dev.autoapi.tck.results.Results.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.ServerProcess;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.module.Jar;
import dev.autoapi.tck.results.RawCaller;
import dev.autoapi.tck.stress.module.Stock;
import dev.autoapi.tck.stress.twin.Twin;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Deploys, uses and removes the shop again and again, and does the same with a plain JAX-RS WAR. */
class RedeploymentStress {

    private static final int TIMES = Integer.getInteger("stress.redeployments", 3);
    /** WildFly holds a broken-off request, and so its WAR, for a minute. */
    private static final Duration SETTLING = Duration.ofSeconds(70);

    private static final String TOKEN = Shop.token("ada");

    private static final App TWIN =
            War.named("stress-twin").withoutAutoApi().packageOf(Twin.class).app();
    private static final App SHOP = Shop.war("stress-redeployed")
            .library(Jar.module("Stock")
                    .with(Stock.class)
                    .file("defaults.properties", "stock.unit=boxes")
                    .file("messages.properties", "stock.few=Take at least one.")
                    .file("web/index.html", "<p>Stock</p>")
                    .archive())
            .app();

    private interface Use {
        /** Returns a feed that is still open. */
        RawCaller run() throws IOException;
    }

    @Test
    @Timeout(1800)
    void noClassLoaderOrThreadIsLeft() throws IOException, InterruptedException {
        redeploy(SHOP, Stock.Marker.class, RedeploymentStress::useShop);
        redeploy(TWIN, Twin.Marker.class, RedeploymentStress::useTwin);

        long deadline = System.nanoTime() + SETTLING.toNanos();
        while (ServerProcess.loadersOf(Stock.Marker.class) > 0 && System.nanoTime() - deadline < 0) {
            TimeUnit.SECONDS.sleep(5);
        }
        long ofShop = ServerProcess.loadersOf(Stock.Marker.class);
        long ofTwin = ServerProcess.loadersOf(Twin.Marker.class);
        Figures.note("Class loaders left of %d: %d with AutoAPI, %d without", TIMES, ofShop, ofTwin);
        if (ofShop > 0) {
            ServerProcess.jcmd(
                    "GC.heap_dump " + Figures.FOLDER.resolve("heap.hprof").toAbsolutePath());
        }

        eventually(() -> assertThat(Footprint.ourThreads()).isEmpty());
        assertThat(ofShop).as("class loaders left").isLessThanOrEqualTo(ofTwin);
    }

    private static void redeploy(App app, Class<?> marker, Use use) throws IOException {
        for (int time = 1; time <= TIMES; time++) {
            RawCaller feed = use.run();
            if (time == 1) {
                assertThat(ServerProcess.loadersOf(marker))
                        .as("class loaders while deployed")
                        .isPositive();
            }
            app.undeploy();
            feed.close();
            if (time == 1 || time == TIMES) {
                Figures.note("%s, removed %d times: %s", app.contextPath(), time, Footprint.now());
            }
        }
    }

    private static RawCaller useTwin() throws IOException {
        TWIN.post("/api/item").json("{\"name\": \"tea\"}").send().hasStatus(200);
        TWIN.post("/api/item").json("{\"name\": \"\"}").send().hasStatus(400);
        TWIN.get("/api/item/later").send().hasStatus(200);
        var feed = new RawCaller(TWIN, "GET", "/api/item/feed");
        feed.readUntil("data:");
        return feed;
    }

    private static RawCaller useShop() throws IOException {
        int fetches = Shop.KEYS.fetches();
        SHOP.get("/api/app/desk/name").bearer(TOKEN).send().hasJson("\"ada\"");
        assertThat(Shop.KEYS.fetches()).isGreaterThan(fetches);
        SHOP.get("/api/app/desk/name-later").bearer(TOKEN).send().hasJson("\"ada\"");
        SHOP.get("/api/app/desk/name").send().hasStatus(401);
        SHOP.get("/api/app/nothing").send().hasStatus(404);
        SHOP.post("/api/app/intake/items").json("[{\"name\": \"tea\"}]").send().hasStatus(200);
        SHOP.post("/api/app/intake/items")
                .header("Accept-Language", "de")
                .json("[{\"name\": \"\"}]")
                .send()
                .hasStatus(400);
        SHOP.post("/api/app/transfer/file")
                .bearer(TOKEN)
                .body("image/png", new byte[100_000])
                .send()
                .hasStatus(200);
        SHOP.get("/api/stock/shelf?count=2").bearer(TOKEN).send().containsText("boxes");
        SHOP.get("/api/stock/shelf?count=0").bearer(TOKEN).send().containsText("Take at least one.");
        SHOP.get("/modules/stock/").send().hasText("<p>Stock</p>");
        SHOP.get("/api/autoapi/openapi.json").send().hasStatus(200);
        return Unfinished.QUIET_FEED.start(SHOP);
    }
}
