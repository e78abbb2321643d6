package dev.autoapi.tck.harness.signin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.Set;

/** Deployed in test WARs: has the server sign callers in through Jakarta Security, when they send credentials. */
@ApplicationScoped
@BasicAuthenticationMechanismDefinition(realmName = "application")
public class BasicSignIn implements IdentityStore {

    /** The class path resource that maps each user to a list of roles. */
    public static final String USERS = "tck-users.properties";

    /** A user's password is the name followed by this. */
    public static final String PASSWORD_SUFFIX = "-password";

    @Override
    public CredentialValidationResult validate(Credential credential) {
        if (!(credential instanceof UsernamePasswordCredential given)) {
            return CredentialValidationResult.NOT_VALIDATED_RESULT;
        }
        String name = given.getCaller();
        String roles = users().getProperty(name);
        if (roles == null || !given.compareTo(name, name + PASSWORD_SUFFIX)) {
            return CredentialValidationResult.INVALID_RESULT;
        }
        return new CredentialValidationResult(name, roles.isEmpty() ? Set.of() : Set.of(roles.split(",")));
    }

    private static Properties users() {
        try (InputStream in = BasicSignIn.class.getResourceAsStream("/" + USERS)) {
            var users = new Properties();
            users.load(in);
            return users;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
