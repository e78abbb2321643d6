package dev.autoapi.tck.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.jcache.CacheProxy;
import com.typesafe.config.ConfigFactory;
import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Reply;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.security.node.GateAppService;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import javax.cache.Cache;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens around a running node: keys rotate, their provider fails or hangs, and nonces go to a shared cache. */
class OperationIT {

    private static final String NAME = "/api/app/gate/name";
    private static final String APP_SECRET = UUID.randomUUID().toString();
    private static final Duration MIN_INTERVAL = Duration.ofMillis(300);
    private static final Issuer OLD = new Issuer("https://id.example", Issuer.newKey("old"));
    private static final Issuer NEW = new Issuer("https://id.example", Issuer.newKey("new"));
    private static final KeyServer KEYS = new KeyServer();

    private static final App APP = War.named("secured-node")
            .packageOf(GateAppService.class)
            .libraryOf(Cache.class)
            .libraryOf(CacheProxy.class)
            .libraryOf(Caffeine.class)
            .libraryOf(ConfigFactory.class)
            .setting("mp.jwt.verify.issuer", OLD.name())
            .setting("mp.jwt.verify.publickey.location", KEYS.address() + "/keys")
            .setting("autoapi.jwt.keys.refresh", "500ms")
            .setting("autoapi.jwt.keys.min-interval", MIN_INTERVAL.toMillis() + "ms")
            .setting("autoapi.jwt.keys.outage", "6s")
            .setting("autoapi.jwt.keys.timeout", "1s")
            .setting("autoapi.signature.apps", "billing")
            .setting("autoapi.signature.app.billing.secret", APP_SECRET)
            .setting("autoapi.signature.replay-cache", "nonces")
            .app();

    @BeforeAll
    static void deploysWhileTheProviderIsDown() {
        KEYS.fail();

        APP.get(NAME).bearer(OLD.token()).send().hasStatus(503).hasHeader("Retry-After", "1");
        APP.get(NAME).send().hasStatus(401);
        APP.awaitLog("/keys answered with status 502. Requests with a token get status 503");
    }

    /** Ends with keys that are fresh: an unknown key is a 401 only after a fetch that succeeded. */
    @BeforeEach
    void publishTheOldKey() {
        KEYS.publish(OLD.key());
        awaitStatus(OLD.token(), 200);
        awaitStatus(NEW.token(), 401);
    }

    @AfterAll
    static void stop() {
        APP.undeploy();
        KEYS.close();
    }

    @Test
    void keysRotateWithoutARestart() {
        String old = OLD.token();
        KEYS.publish(OLD.key(), NEW.key());
        awaitStatus(NEW.token(), 200);
        APP.get(NAME).bearer(old).send().hasStatus(200);

        KEYS.publish(NEW.key());

        awaitStatus(old, 401);
    }

    @Test
    void heldKeysCarryThroughAnOutageUntilTheirTimeIsUp() {
        KEYS.fail();

        awaitStatus(NEW.token(), 503);
        APP.get(NAME).bearer(OLD.token("jti", "unseen")).send().hasStatus(200);
        awaitStatus(OLD.token(), 503).hasNoHeader("WWW-Authenticate");
    }

    @Test
    void aProviderThatHangsStopsOnlyTokensWithUnknownKeys() {
        KEYS.hang();

        awaitStatus(NEW.token(), 503);
        APP.get(NAME).bearer(OLD.token("jti", "unseen")).send().hasStatus(200);
    }

    @Test
    void unknownKeyIdsCauseABoundedRateOfFetches() {
        long start = System.nanoTime();
        int before = KEYS.fetches();

        for (int i = 0; i < 60; i++) {
            String id = "made-up-" + i;
            String token = NEW.token("RS256", NEW.key().getPrivateKey(), jws -> jws.setKeyIdHeaderValue(id));
            APP.get(NAME).bearer(token).send().hasStatus(401);
        }

        assertThat((long) KEYS.fetches() - before)
                .isLessThanOrEqualTo(2 + (System.nanoTime() - start) / MIN_INTERVAL.toNanos());
    }

    @Test
    void aMissingAudienceIsWarnedOf() {
        assertThat(APP.startupLog()).contains("mp.jwt.verify.audiences is not set");
    }

    @Test
    void corsIsOffByDefault() {
        APP.call("OPTIONS", NAME)
                .header("Origin", "https://shop.example")
                .header("Access-Control-Request-Method", "GET")
                .send()
                .hasNoHeader("Access-Control-Allow-Origin")
                .hasNoHeader("Vary");
    }

    @Test
    void replaysAreRefusedThroughJCache() {
        Signer.Signed signed = new Signer(APP, "GET", NAME, "billing", APP_SECRET).sign();

        signed.on("GET", NAME).send().hasJson("\"billing\"");
        signed.on("GET", NAME).send().hasStatus(401).containsText("used before");
        APP.get("/api/app/gate/nonce-count").send().hasJson("1");
    }

    private static Reply awaitStatus(String token, int status) {
        Reply reply = APP.get(NAME).bearer(token).send();
        for (int tries = 0; tries < 300 && reply.status() != status; tries++) {
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            reply = APP.get(NAME).bearer(token).send();
        }
        return reply.hasStatus(status);
    }
}
