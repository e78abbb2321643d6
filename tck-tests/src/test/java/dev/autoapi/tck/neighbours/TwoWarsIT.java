package dev.autoapi.tck.neighbours;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.neighbours.common.Counter;
import dev.autoapi.tck.neighbours.early.Opening;
import org.junit.jupiter.api.Test;

/** Two WARs, deployed one after the other on one server. */
@FullServer
class TwoWarsIT extends Neighbours {

    private static final App SHOP =
            shop("lone-shop").packageOf(Counter.class).packageOf(Opening.class).app();
    private static final App OFFICE =
            office("lone-office").packageOf(Counter.class).app();

    TwoWarsIT() {
        super(SHOP, OFFICE);
    }

    @Test
    void aModelThatAStartupBeanInjectsHasTheWarsConventions() {
        SHOP.get("/api/shop/door/times").send().hasJson("\"9-17\"");
    }
}
