package dev.autoapi.tck.security;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.Node;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.StringReader;
import java.util.List;

/** Has an independent implementation of RFC 9421 sign one request. */
final class Signer {

    private final App app;
    private final JsonObjectBuilder job = Json.createObjectBuilder();

    Signer(App app, String method, String path, String appKey, String secret) {
        this.app = app;
        job.add("method", method).add("url", app.uri(path).toString());
        job.add("appKey", appKey).add("secret", secret);
        covering("@method", "@path", "@query");
    }

    Signer covering(String... components) {
        job.add("components", Json.createArrayBuilder(List.of(components)));
        return this;
    }

    /** Covers a body that is a text repeated, which keeps a large one off the command line. */
    Signer body(String text, int times) {
        job.add("body", Json.createObjectBuilder().add("text", text).add("times", times));
        return covering("@method", "@path", "@query", "content-digest");
    }

    Signer age(int seconds) {
        job.add("ageSeconds", seconds);
        return this;
    }

    Signed sign() {
        String headers = Node.run("sign-request.mjs", job.build().toString());
        return new Signed(app, Json.createReader(new StringReader(headers)).readObject());
    }

    /** The headers of a signed request, which a test can put on that request or on another. */
    record Signed(App app, JsonObject headers) {

        Call on(String method, String path) {
            Call call = app.call(method, path).verbatim();
            headers.keySet().forEach(name -> call.header(name, headers.getString(name)));
            return call;
        }
    }
}
