package dev.autoapi.tck.neighbours;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Ear;
import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.neighbours.common.ClockAppService;
import dev.autoapi.tck.neighbours.common.Counter;

/** An EAR whose WARs share the JAR in its {@code lib}. */
@FullServer
class JarInEarLibIT extends Neighbours {

    private static final Ear EAR = Ear.named("skinny").withAutoApi().library(Counter.class, ClockAppService.class);
    private static final App SHOP = EAR.add(shop("skinny-shop").withoutAutoApi());
    private static final App OFFICE = EAR.add(office("skinny-office").withoutAutoApi());

    JarInEarLibIT() {
        super(SHOP, OFFICE);
    }
}
