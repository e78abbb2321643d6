package dev.autoapi.benchmarks;

import dev.autoapi.tck.harness.War;
import java.util.Base64;
import java.util.Map;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** RS256 tokens under a 2048-bit key that is made for the run. */
final class Tokens {

    private static final RsaJsonWebKey KEY = newKey();

    private Tokens() {}

    static Map<String, String> settings() {
        return Map.of(
                "mp.jwt.verify.issuer", "https://id.example",
                "mp.jwt.verify.audiences", "shop",
                "mp.jwt.verify.publickey",
                        Base64.getEncoder().encodeToString(KEY.getPublicKey().getEncoded()));
    }

    static War trustedBy(War war) {
        settings().forEach(war::setting);
        return war;
    }

    static String of(int caller) {
        var claims = new JwtClaims();
        claims.setIssuer("https://id.example");
        claims.setAudience("shop");
        claims.setSubject("caller-" + caller);
        claims.setClaim("upn", "caller-" + caller);
        claims.setStringListClaim("groups", "reader");
        claims.setGeneratedJwtId();
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(240);
        var token = new JsonWebSignature();
        token.setPayload(claims.toJson());
        token.setKey(KEY.getPrivateKey());
        token.setAlgorithmHeaderValue("RS256");
        token.setHeader("typ", "JWT");
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static RsaJsonWebKey newKey() {
        try {
            return RsaJwkGenerator.generateJwk(2048);
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
