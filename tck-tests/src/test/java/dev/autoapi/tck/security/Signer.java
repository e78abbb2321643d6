package dev.autoapi.tck.security;

import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.Node;
import dev.autoapi.tck.harness.Site;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.StringReader;
import java.util.List;

/** Has an independent implementation of RFC 9421 sign one request. */
public final class Signer {

    private final Site site;
    private final JsonObjectBuilder job = Json.createObjectBuilder();

    public Signer(Site site, String method, String path, String appKey, String secret) {
        this.site = site;
        job.add("method", method).add("url", site.uri(path).toString());
        job.add("appKey", appKey).add("secret", secret);
        covering("@method", "@path", "@query");
    }

    public Signer covering(String... components) {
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

    public Signed sign() {
        String headers = Node.run("sign-request.mjs", job.build().toString());
        return new Signed(site, Json.createReader(new StringReader(headers)).readObject());
    }

    /** The headers of a signed request, which a test can put on that request or on another. */
    public record Signed(Site site, JsonObject headers) {

        public Call on(String method, String path) {
            Call call = site.call(method, path).verbatim();
            headers.keySet().forEach(name -> call.header(name, headers.getString(name)));
            return call;
        }
    }
}
