package dev.autoapi.sample.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Someone who can sign in. */
@Entity
public class Account {

    /** The name of the one account that may change the catalog, and of its role. */
    static final String EDITOR = "editor";

    @Id
    private String name;

    @Column(nullable = false)
    private String passwordHash;

    protected Account() {}

    Account(String name, String password) {
        this.name = name;
        this.passwordHash = PasswordHash.of(password);
    }

    String name() {
        return name;
    }

    String role() {
        return name.equals(EDITOR) ? EDITOR : "customer";
    }

    boolean hasPassword(String password) {
        return PasswordHash.matches(passwordHash, password);
    }
}
