package dev.autoapi.tck.description;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Browser;
import org.junit.jupiter.api.Test;

class ExplorerIT {
    @Test
    void theExplorerAuthorizesAndCallsUnderItsPolicyAlsoBehindAProxy() {
        String output = Browser.run(
                "explorer.mjs",
                Library.OPEN.uri("").toString(),
                Library.GUARDED.uri("").toString(),
                Library.token("ada", "reader"));
        assertThat(output).isEqualToIgnoringNewLines("done");
    }
}
