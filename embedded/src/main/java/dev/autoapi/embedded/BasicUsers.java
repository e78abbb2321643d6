package dev.autoapi.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.security.idm.Account;
import io.undertow.security.idm.Credential;
import io.undertow.security.idm.IdentityManager;
import io.undertow.security.idm.PasswordCredential;
import java.security.MessageDigest;
import java.security.Principal;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The users who can sign in with HTTP Basic authentication. */
record BasicUsers(Map<String, User> byName) implements IdentityManager {

    @Override
    public Account verify(Account account) {
        return account;
    }

    @Override
    public @Nullable Account verify(String name, Credential credential) {
        User user = byName.get(name);
        if (user == null || !(credential instanceof PasswordCredential given)) {
            return null;
        }
        byte[] password = new String(given.getPassword()).getBytes(UTF_8);
        return MessageDigest.isEqual(password, user.password().getBytes(UTF_8)) ? user : null;
    }

    @Override
    public @Nullable Account verify(Credential credential) {
        return null;
    }

    record User(String name, String password, Set<String> roles) implements Account, Principal {

        @Override
        public Principal getPrincipal() {
            return this;
        }

        @Override
        public Set<String> getRoles() {
            return roles;
        }

        @Override
        public String getName() {
            return name;
        }

        /** Leaves the password out. */
        @Override
        public String toString() {
            return name;
        }
    }
}
