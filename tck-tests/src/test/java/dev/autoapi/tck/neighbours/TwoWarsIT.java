package dev.autoapi.tck.neighbours;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.neighbours.common.Counter;

/** Two WARs, deployed one after the other on one server. */
@FullServer
class TwoWarsIT extends Neighbours {

    private static final App SHOP = shop("lone-shop").packageOf(Counter.class).app();
    private static final App OFFICE =
            office("lone-office").packageOf(Counter.class).app();

    TwoWarsIT() {
        super(SHOP, OFFICE);
    }
}
