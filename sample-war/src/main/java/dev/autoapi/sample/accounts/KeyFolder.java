package dev.autoapi.sample.accounts;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;

/**
 * The shop's key pair, made at the first run and kept, so that tokens outlive a restart. It lies in WildFly's data
 * folder, or else in the server's working folder.
 */
record KeyFolder(Path publicKeyFile, PrivateKey privateKey) {

    static synchronized KeyFolder open() {
        Path folder = Path.of(System.getProperty("jboss.server.data.dir", ""), "bookshop-keys")
                .toAbsolutePath();
        Path publicFile = folder.resolve("public.pem");
        Path privateFile = folder.resolve("private.der");
        try {
            if (!Files.exists(privateFile)) {
                KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
                generator.initialize(2048);
                KeyPair pair = generator.generateKeyPair();
                Files.createDirectories(folder);
                // The private key comes last, so a run that is cut short starts afresh.
                write(publicFile, pem(pair.getPublic().getEncoded()));
                write(privateFile, pair.getPrivate().getEncoded());
            }
            var encoded = new PKCS8EncodedKeySpec(Files.readAllBytes(privateFile));
            return new KeyFolder(publicFile, KeyFactory.getInstance("RSA").generatePrivate(encoded));
        } catch (IOException | GeneralSecurityException failure) {
            throw new IllegalStateException("Cannot make or read the shop's keys in " + folder, failure);
        }
    }

    private static byte[] pem(byte[] publicKey) {
        String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(publicKey);
        return ("-----BEGIN PUBLIC KEY-----\n" + lines + "\n-----END PUBLIC KEY-----\n").getBytes(US_ASCII);
    }

    /** A temporary file can be read only by its owner, and stays so when it is moved. */
    private static void write(Path file, byte[] content) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), "key", ".tmp");
        Files.move(Files.write(draft, content), file, ATOMIC_MOVE);
    }

    @Override
    public String toString() {
        return publicKeyFile.toString();
    }
}
