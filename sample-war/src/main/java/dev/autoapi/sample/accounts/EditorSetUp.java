package dev.autoapi.sample.accounts;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;

/** Gives the editor the password that the settings name. The shop has no built-in one. */
@Singleton
@Startup
public class EditorSetUp {

    private static final String SETTING = "bookshop.editor-password";

    @PersistenceContext(unitName = "bookshop")
    EntityManager entities;

    @PostConstruct
    void setPassword() {
        Optional<String> password = ConfigProvider.getConfig().getOptionalValue(SETTING, String.class);
        if (password.isPresent()) {
            if (password.get().length() < 8) {
                throw new IllegalStateException(SETTING + " needs at least 8 characters.");
            }
            entities.merge(new Account(Account.EDITOR, password.get()));
        } else if (entities.find(Account.class, Account.EDITOR) == null) {
            System.getLogger("bookshop").log(Level.WARNING, "Nobody can edit the catalog. Set " + SETTING + ".");
        }
    }
}
