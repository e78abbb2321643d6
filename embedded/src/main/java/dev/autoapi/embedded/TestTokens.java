package dev.autoapi.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** An issuer of tokens with a random secret, which exists only in memory. */
final class TestTokens {

    private static final String ISSUER = "autoapi-embedded";
    private static final String HMAC = "HmacSHA256";

    private final byte[] secret = new byte[32];

    TestTokens() {
        new SecureRandom().nextBytes(secret);
    }

    /** Returns the settings that make an application trust this issuer alone. An empty value unsets a key. */
    Map<String, String> settings() {
        return Map.of(
                "autoapi.jwt.enabled", "true",
                "autoapi.jwt.secret", "base64:" + Base64.getEncoder().encodeToString(secret),
                "autoapi.jwt.roles-claim", "groups",
                "autoapi.jwt.permissions-claim", "",
                "mp.jwt.verify.issuer", ISSUER,
                "mp.jwt.verify.audiences", ISSUER,
                "mp.jwt.verify.publickey", "",
                "mp.jwt.verify.publickey.location", "",
                "mp.jwt.verify.publickey.algorithm", "HS256");
    }

    String sign(String name, Collection<String> roles, Collection<String> permissions) {
        return sign(Map.of("sub", name, "groups", roles, "permissions", permissions));
    }

    String sign(Map<String, ?> claims) {
        Instant now = Instant.now();
        var all = new LinkedHashMap<String, Object>();
        all.put("iss", ISSUER);
        all.put("aud", ISSUER);
        all.put("iat", now.getEpochSecond());
        all.put("exp", now.plus(Duration.ofHours(1)).getEpochSecond());
        all.putAll(claims);
        String signed = encode(Map.of("alg", "HS256", "typ", "JWT")) + "." + encode(all);
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret, HMAC));
            return signed + "." + encode(mac.doFinal(signed.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has " + HMAC, e);
        }
    }

    private static String encode(Map<String, Object> members) {
        return encode(Json.createObjectBuilder(members).build().toString().getBytes(UTF_8));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
