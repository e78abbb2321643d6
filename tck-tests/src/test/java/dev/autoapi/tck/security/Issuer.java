package dev.autoapi.tck.security;

import java.security.Key;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jose4j.json.JsonUtil;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.lang.JoseException;

/** Makes tokens with jose4j, a library that shares no code with the one that verifies them. */
public record Issuer(String name, PublicJsonWebKey key) {

    public static final String AUDIENCE = "shop";

    public static PublicJsonWebKey newKey(String id) {
        try {
            PublicJsonWebKey key = id.startsWith("ec")
                    ? EcJwkGenerator.generateJwk(EllipticCurves.P256)
                    : RsaJwkGenerator.generateJwk(2048);
            key.setKeyId(id);
            return key;
        } catch (JoseException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static long now() {
        return Instant.now().getEpochSecond();
    }

    /** Returns a good RS256 token for ada, changed by pairs of claim and value. A null value removes the claim. */
    public String token(Object... changes) {
        return token("RS256", key.getPrivateKey(), jws -> jws.setKeyIdHeaderValue(key.getKeyId()), changes);
    }

    public String token(String algorithm, Key signingKey, Consumer<JsonWebSignature> header, Object... changes) {
        Map<String, Object> claims =
                new HashMap<>(Map.of("iss", name, "aud", AUDIENCE, "sub", "ada", "iat", now(), "exp", now() + 600));
        for (int i = 0; i < changes.length; i += 2) {
            Object value = changes[i + 1];
            claims.compute((String) changes[i], (claim, old) -> value);
        }
        var jws = new JsonWebSignature();
        jws.setAlgorithmHeaderValue(algorithm);
        jws.setKey(signingKey);
        jws.setPayload(JsonUtil.toJson(claims));
        header.accept(jws);
        try {
            return jws.getCompactSerialization();
        } catch (JoseException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
