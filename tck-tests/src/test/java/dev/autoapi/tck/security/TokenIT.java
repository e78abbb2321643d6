package dev.autoapi.tck.security;

import static dev.autoapi.tck.security.Issuer.now;
import static dev.autoapi.tck.security.Secured.APP;
import static dev.autoapi.tck.security.Secured.EC_KEY;
import static dev.autoapi.tck.security.Secured.ISSUER;
import static dev.autoapi.tck.security.Secured.RSA_KEY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.autoapi.tck.harness.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.keys.HmacKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TokenIT {

    private static final String NAME = "/api/app/desk/name";
    private static final String UNTRUSTED = "The token is not signed by a trusted key";

    @Test
    void acceptsEachAllowedKindOfSignatureAndType() {
        var secret = new HmacKey(Secured.JWT_SECRET.getBytes(UTF_8));
        for (String token : List.of(
                ISSUER.token(),
                ISSUER.token("PS256", RSA_KEY.getPrivateKey(), jws -> jws.setHeader("typ", "JWT")),
                ISSUER.token("ES256", EC_KEY.getPrivateKey(), jws -> jws.setHeader("typ", "at+jwt")),
                ISSUER.token("HS256", secret, jws -> {}))) {
            APP.get(NAME).bearer(token).send().hasStatus(200).hasJson("\"ada\"");
        }
    }

    @Test
    void takesTheNameFromUpnThenPreferredUsername() {
        APP.get(NAME).bearer(ISSUER.token("preferred_username", "Zoë")).send().hasJson("\"Zoë\"");
        APP.get(NAME)
                .bearer(ISSUER.token("preferred_username", "b", "upn", "a"))
                .send()
                .hasJson("\"a\"");
    }

    @Test
    void readsTheSchemeInAnyCaseAndAllowsForSkew() {
        String token = ISSUER.token("exp", now() - 5, "nbf", now() + 30);

        APP.get(NAME).header("authorization", "bearer  " + token).send().hasStatus(200);
    }

    static Stream<Arguments> badTokens() {
        PublicJsonWebKey stranger = Issuer.newKey("rsa");
        return Stream.of(
                arguments("The token has expired", ISSUER.token("exp", now() - 61)),
                arguments("The token has no numeric exp claim", ISSUER.token("exp", null)),
                arguments("The token is not valid yet", ISSUER.token("nbf", now() + 590)),
                arguments("The token is too old", ISSUER.token("iat", now() - 3700)),
                arguments("The token is from another issuer", ISSUER.token("iss", "https://other.example")),
                arguments("The token is for another audience", ISSUER.token("aud", "other")),
                arguments(UNTRUSTED, new Issuer(ISSUER.name(), stranger).token()),
                arguments(
                        UNTRUSTED, ISSUER.token("RS256", stranger.getPrivateKey(), jws -> jws.setJwkHeader(stranger))),
                arguments(
                        UNTRUSTED,
                        ISSUER.token("HS256", new HmacKey(RSA_KEY.getPublicKey().getEncoded()), jws -> {})),
                arguments(
                        "The token's algorithm is not accepted",
                        ISSUER.token(
                                "none", null, jws -> jws.setAlgorithmConstraints(AlgorithmConstraints.NO_CONSTRAINTS))),
                arguments(
                        "The token's algorithm is not accepted",
                        ISSUER.token("RS512", RSA_KEY.getPrivateKey(), jws -> {})),
                arguments(
                        "The token's type is neither JWT nor at+jwt",
                        ISSUER.token("RS256", RSA_KEY.getPrivateKey(), jws -> jws.setHeader("typ", "dpop+jwt"))),
                arguments("The token is not a signed JWT", "opaque"),
                arguments("The token is not a signed JWT", ""));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("badTokens")
    void aBadTokenIsRefusedEvenOnAnOpenAction(String reason, String token) {
        APP.get("/api/app/desk/who")
                .bearer(token)
                .send()
                .hasStatus(401)
                .hasMediaType("application/problem+json")
                .hasString("/detail", reason)
                .hasHeader(
                        "WWW-Authenticate",
                        "Bearer realm=\"api\", error=\"invalid_token\", error_description=\"" + reason + "\"");
    }

    @Test
    void aRequestWithoutCredentialsIsChallengedWithoutAnErrorCode() {
        Reply reply = APP.get(NAME + "?access_token=" + ISSUER.token()).send().hasStatus(401);

        assertThat(reply.header("WWW-Authenticate"))
                .contains("Bearer realm=\"api\"", "Signature realm=\"api\"")
                .doesNotContain("error");
    }

    @Test
    void twoTokensOrAnOversizedOneAreABadRequest() {
        Reply two = APP.get(NAME)
                .bearer(ISSUER.token())
                .bearer(ISSUER.token("sub", "bob"))
                .verbatim()
                .send();

        assertThat(two.hasStatus(400).header("WWW-Authenticate")).contains("error=\"invalid_request\"");
        APP.get(NAME).bearer(ISSUER.token("pad", "a".repeat(11_500))).send().hasStatus(200);
        APP.get(NAME).bearer("a".repeat(16_385)).send().hasStatus(400).containsText("autoapi.limits.token");
    }

    @Test
    void tokensAndSecretsStayOutOfTheLog() {
        String good = ISSUER.token();
        String bad = ISSUER.token("exp", 1);
        APP.get(NAME).bearer(bad).send().hasStatus(401);
        String id = APP.get("/api/app/desk/broken")
                .bearer(good)
                .send()
                .hasStatus(500)
                .string("/errorId");

        assertThat(APP.awaitLog(id))
                .doesNotContain(good.substring(good.lastIndexOf('.')), bad.substring(bad.lastIndexOf('.')))
                .doesNotContain(Secured.JWT_SECRET, Secured.BILLING_SECRET);
    }
}
