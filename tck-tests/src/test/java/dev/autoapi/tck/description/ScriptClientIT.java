package dev.autoapi.tck.description;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The generated TypeScript and JavaScript clients. */
class ScriptClientIT {
    @Test
    void theTypeScriptClientCompilesStrictlyAndBothClientsCallEveryKindOfAction() throws IOException {
        Path folder = Node.folder().resolve("library");
        Files.write(
                folder.resolve("client.ts"),
                Library.OPEN.get("/api/autoapi/client.ts").send().bytes());
        Files.write(
                folder.resolve("served.js"),
                Library.OPEN.get("/api/autoapi/client.js").send().bytes());

        Node.run("node_modules/typescript/bin/tsc", "--project", "library");

        for (String client : List.of("./compiled/client.js", "./served.js")) {
            String output = Node.run(
                    "library/calls.mjs", client, Library.OPEN.uri("/").toString(), Library.token("ada", "reader"));
            assertThat(output).isEqualToIgnoringNewLines("done");
        }
    }
}
