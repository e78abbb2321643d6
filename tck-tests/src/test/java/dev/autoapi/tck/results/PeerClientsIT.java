package dev.autoapi.tck.results;

import static dev.autoapi.tck.results.Results.APP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Node;
import org.junit.jupiter.api.Test;

/** The browser clients that the two other wire formats exist for, unchanged, in a simulated page. */
class PeerClientsIT {

    @Test
    void aspNetBoilerplatesClientCallsTheRpcStyle() {
        assertThat(run("boilerplate"))
                .containsExactly(
                        "success: resolved {\"title\":\"Émile\",\"year\":1762}",
                        "nothing: resolved null",
                        "invalid: shown [\"title: must not be blank\",\"1 value is invalid\"]",
                        "invalid: rejected code=0 members=[[\"title\"]]",
                        "business: shown [\"Sold out.\"]",
                        "business: rejected code=42 members=none",
                        "anonymous: shown [\"Sign in to call this.\"]",
                        "anonymous: sent to sign in",
                        "anonymous: rejected code=0 members=none");
    }

    @Test
    void abpFrameworksClientReadsTheAbpFormat() {
        assertThat(run("abp"))
                .containsExactly(
                        "success: resolved {\"title\":\"Émile\",\"year\":1762}",
                        "nothing: resolved undefined",
                        "invalid: shown [\"title: must not be blank\",\"1 value is invalid\"]",
                        "invalid: rejected code=null members=[[\"title\"]]",
                        "business: shown [\"Sold out.\"]",
                        "business: rejected code=\"42\" members=none",
                        "anonymous: shown [\"Sign in to call this.\"]",
                        "anonymous: sent to sign in",
                        "anonymous: rejected code=null members=none");
    }

    private static String[] run(String client) {
        return Node.run("results-peer-clients.mjs", client, APP.uri("/").toString())
                .split("\n");
    }
}
