package dev.autoapi.tck.stress.stored;

import dev.autoapi.BusinessException;
import dev.autoapi.Caller;
import dev.autoapi.RemoteService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.Optional;

@ApplicationScoped
@RemoteService
@Transactional
public class PurchaseAppService {

    public record NewPurchase(@NotBlank String id, @Positive int quantity) {}

    @PersistenceContext
    EntityManager database;

    @Inject
    Caller caller;

    /** Refuses a large quantity only when its row has been written, so that there is something to roll back. */
    public String create(NewPurchase input) {
        var purchase = new Purchase(input.id(), caller.name(), input.quantity());
        database.persist(purchase);
        if (input.quantity() >= 100) {
            database.flush();
            throw new BusinessException("Shop:OutOfStock", "There are not that many.");
        }
        return purchase.summary();
    }

    public Optional<String> get(String id) {
        return Optional.ofNullable(database.find(Purchase.class, id)).map(Purchase::summary);
    }
}
