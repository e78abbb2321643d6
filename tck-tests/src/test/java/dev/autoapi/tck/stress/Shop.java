package dev.autoapi.tck.stress;

import static dev.autoapi.tck.results.Results.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.results.plain.Noise;
import dev.autoapi.tck.security.Issuer;
import dev.autoapi.tck.security.KeyServer;
import dev.autoapi.tck.stress.shop.Holdings;
import jakarta.json.JsonString;
import java.util.List;
import org.jose4j.jwk.PublicJsonWebKey;

/** The application under stress, and the identity provider that it trusts. All its limits are the defaults. */
final class Shop {

    private static final PublicJsonWebKey KEY = Issuer.newKey("rsa");

    static final KeyServer KEYS = new KeyServer(KEY);
    static final Issuer ISSUER = new Issuer(KEYS.address(), KEY);

    private Shop() {}

    static War war(String name) {
        return War.named(name)
                .packageOf(Holdings.class)
                .classes(Noise.class)
                .setting("mp.jwt.verify.issuer", ISSUER.name())
                .setting("mp.jwt.verify.audiences", Issuer.AUDIENCE)
                .setting("mp.jwt.verify.publickey.location", KEYS.address() + "/keys")
                .setting("autoapi.jwt.keys.refresh", "20s")
                .setting("autoapi.events.heartbeat", "500ms")
                .setting("autoapi.signature.apps", Signatures.APP)
                .setting("autoapi.signature.app." + Signatures.APP + ".secret", Signatures.SECRET);
    }

    static String token(String name, String... roles) {
        return ISSUER.token("sub", name, "groups", List.of(roles), "exp", Issuer.now() + 86_400);
    }

    /** Returns the tickets of the streams, subscriptions and service instances that have not been released. */
    static List<String> held(App shop) {
        return shop.get("/api/app/holdings")
                .send()
                .hasStatus(200)
                .json()
                .asJsonArray()
                .getValuesAs(JsonString::getString);
    }

    static void awaitNothingLeft(App shop) {
        eventually(() -> assertThat(held(shop)).as("what the services hold").isEmpty());
        eventually(() -> assertThat(Footprint.temporaryFiles()).isEmpty());
        eventually(() -> assertThat(Footprint.strayFiles()).isEmpty());
        eventually(() -> assertThat(Footprint.ourThreads()).isEmpty());
    }
}
