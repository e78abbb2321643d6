package dev.autoapi.client;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Signs requests by RFC 9421, over their method, path, query and the digest of their body. */
final class Signer {
    private static final String HMAC = "HmacSHA256";

    private final String appKey;
    private final SecretKeySpec secret;

    Signer(String appKey, byte[] secret) {
        if (!appKey.matches("[!-~]{1,256}")) {
            throw new IllegalArgumentException("An app key is 1 to 256 ASCII characters without spaces.");
        }
        this.appKey = appKey.replace("\\", "\\\\").replace("\"", "\\\"");
        this.secret = new SecretKeySpec(secret, HMAC);
    }

    /** Writes a body, and returns the value of its {@code Content-Digest}. */
    static String digest(Body body, OutputStream copy) throws IOException {
        try (var out = new DigestOutputStream(copy, MessageDigest.getInstance("SHA-256"))) {
            body.write(out);
            return "sha-256=" + bytes(out.getMessageDigest().digest());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    Map<String, String> headers(String verb, URI uri, @Nullable String digest) {
        Map<String, String> headers = new LinkedHashMap<>();
        String covered = "\"@method\" \"@path\" \"@query\"";
        String base = "\"@method\": " + verb + "\n\"@path\": " + uri.getRawPath() + "\n\"@query\": ?"
                + Objects.requireNonNullElse(uri.getRawQuery(), "") + "\n";
        if (digest != null) {
            headers.put("Content-Digest", digest);
            covered += " \"content-digest\"";
            base += "\"content-digest\": " + digest + "\n";
        }
        String parameters = "(" + covered + ");created=" + Instant.now().getEpochSecond() + ";keyid=\"" + appKey
                + "\";nonce=\"" + UUID.randomUUID() + "\"";
        headers.put("Signature-Input", "app=" + parameters);
        headers.put("Signature", "app=" + bytes(hmac(base + "\"@signature-params\": " + parameters)));
        return headers;
    }

    private byte[] hmac(String base) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(secret);
            return mac.doFinal(base.getBytes(US_ASCII));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has " + HMAC, e);
        }
    }

    private static String bytes(byte[] value) {
        return ':' + Base64.getEncoder().encodeToString(value) + ':';
    }
}
