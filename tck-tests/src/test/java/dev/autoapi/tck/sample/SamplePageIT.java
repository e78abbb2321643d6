package dev.autoapi.tck.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Browser;
import dev.autoapi.tck.harness.FullServer;
import org.junit.jupiter.api.Test;

@FullServer
class SamplePageIT {
    @Test
    void aVisitorSearchesAndTheEditorEditsAndUploadsACover() {
        Bookshop.newAuthor("Another Lady");
        assertThat(Browser.run("shop-page.mjs", Bookshop.SHOP.uri("").toString(), Bookshop.PASSWORD))
                .isEqualToIgnoringNewLines("done");
    }
}
