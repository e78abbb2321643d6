package dev.autoapi;

import java.util.Optional;
import java.util.Set;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/**
 * A CDI bean that knows the programs which may send signed requests (RFC 9421 with HMAC-SHA256). It is asked on every
 * signed request whose app key is not in the settings, so a key that it stops returning is refused at once.
 *
 * <pre>
 * &#64;ApplicationScoped
 * public class PartnerKeys implements AppKeys {
 *     public Optional&lt;App&gt; find(String appKey) {
 *         return partners.byKey(appKey).map(partner -&gt; new App(partner.secret(), Set.of("partner"), Set.of()));
 *     }
 * }
 * </pre>
 */
@FunctionalInterface
public interface AppKeys {

    /**
     * Finds the program that an app key belongs to.
     *
     * @param appKey the signature's {@code keyid}: up to 256 printable ASCII characters that nothing has verified yet
     */
    Optional<App> find(String appKey);

    /** What is known about one calling program. */
    final class App {

        private static final int LEAST_SECRET_BYTES = 32;

        private final SecretKey secret;
        private final Set<String> roles;
        private final Set<String> permissions;

        /**
         * Describes a program.
         *
         * @throws IllegalArgumentException if the secret has fewer than 32 bytes
         */
        public App(byte[] secret, Set<String> roles, Set<String> permissions) {
            if (secret.length < LEAST_SECRET_BYTES) {
                throw new IllegalArgumentException("An app's secret needs at least 32 bytes, not " + secret.length);
            }
            this.secret = new SecretKeySpec(secret, "HmacSHA256");
            this.roles = Set.copyOf(roles);
            this.permissions = Set.copyOf(permissions);
        }

        /** Returns the secret that the program signs with. */
        public SecretKey secret() {
            return secret;
        }

        /** Returns the roles that the program calls with. */
        public Set<String> roles() {
            return roles;
        }

        /** Returns the permissions that the program calls with. */
        public Set<String> permissions() {
            return permissions;
        }
    }
}
