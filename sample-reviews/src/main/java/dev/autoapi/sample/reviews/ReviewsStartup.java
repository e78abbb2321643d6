package dev.autoapi.sample.reviews;

import dev.autoapi.ModuleStartup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;

/** Takes the module's data with it when it is uninstalled. */
@ApplicationScoped
public class ReviewsStartup implements ModuleStartup {

    @PersistenceContext(unitName = "reviews")
    EntityManager entities;

    @Override
    @Transactional
    public void uninstall() {
        entities.createQuery("delete from Review r").executeUpdate();
    }
}
