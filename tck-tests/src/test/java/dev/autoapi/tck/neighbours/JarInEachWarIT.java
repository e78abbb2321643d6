package dev.autoapi.tck.neighbours;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Ear;
import dev.autoapi.tck.harness.FullServer;
import dev.autoapi.tck.neighbours.common.Counter;

/** An EAR whose WARs each have their own copy of the JAR. */
@FullServer
class JarInEachWarIT extends Neighbours {

    private static final Ear EAR = Ear.named("fat");
    private static final App SHOP = EAR.add(shop("fat-shop").packageOf(Counter.class));
    private static final App OFFICE = EAR.add(office("fat-office").packageOf(Counter.class));

    JarInEachWarIT() {
        super(SHOP, OFFICE);
    }
}
