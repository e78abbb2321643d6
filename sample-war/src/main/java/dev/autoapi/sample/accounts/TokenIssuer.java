package dev.autoapi.sample.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.time.Instant;
import java.util.Base64;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Signs the JWTs that AutoAPI then verifies, as it would any provider's. */
@ApplicationScoped
public class TokenIssuer {

    private static final int LIFE_SECONDS = 3600;
    private static final String HEADER = "{\"alg\":\"RS256\",\"typ\":\"at+jwt\"}";

    private final PrivateKey key = KeyFolder.open().privateKey();

    @Inject
    @ConfigProperty(name = "mp.jwt.verify.issuer")
    String issuer;

    @Inject
    @ConfigProperty(name = "mp.jwt.verify.audiences")
    String audience;

    TokenDto issueFor(Account account) {
        long now = Instant.now().getEpochSecond();
        JsonObject claims = Json.createObjectBuilder()
                .add("iss", issuer)
                .add("aud", audience)
                .add("sub", account.name())
                .add("groups", Json.createArrayBuilder().add(account.role()))
                .add("iat", now)
                .add("exp", now + LIFE_SECONDS)
                .build();
        String content =
                encode(HEADER.getBytes(UTF_8)) + "." + encode(claims.toString().getBytes(UTF_8));
        return new TokenDto(content + "." + encode(sign(content)), LIFE_SECONDS);
    }

    private byte[] sign(String content) {
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(key);
            signature.update(content.getBytes(UTF_8));
            return signature.sign();
        } catch (GeneralSecurityException unavailable) {
            throw new IllegalStateException(unavailable);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
