package dev.autoapi.tck.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.tck.security.Issuer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs requests in this process. The suite's independent signer starts Node.js for each one. */
final class Signatures {

    static final String APP = "billing";
    static final String SECRET = UUID.randomUUID().toString();

    private Signatures() {}

    /** Returns the headers of a signed POST with no query. */
    static Map<String, String> ofPost(String path, byte[] body, String nonce) {
        try {
            String digest =
                    "sha-256=" + bytes(MessageDigest.getInstance("SHA-256").digest(body));
            String input = """
                    ("@method" "@path" "@query" "content-digest");created=%d;keyid="%s";nonce="%s"\
                    """.formatted(Issuer.now(), APP, nonce);
            String base = """
                    "@method": POST
                    "@path": %s
                    "@query": ?
                    "content-digest": %s
                    "@signature-params": %s""".formatted(path, digest, input);
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), mac.getAlgorithm()));
            return Map.of(
                    "Content-Digest", digest,
                    "Signature-Input", "sig=" + input,
                    "Signature", "sig=" + bytes(mac.doFinal(base.getBytes(UTF_8))));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String bytes(byte[] value) {
        return ":" + Base64.getEncoder().encodeToString(value) + ":";
    }
}
