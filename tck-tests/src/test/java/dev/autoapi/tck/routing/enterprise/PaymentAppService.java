package dev.autoapi.tck.routing.enterprise;

import dev.autoapi.ApplicationService;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;

@ApplicationScoped
@Transactional
public class PaymentAppService implements ApplicationService {

    @Resource
    TransactionSynchronizationRegistry transactions;

    public boolean getInTransaction() {
        return transactions.getTransactionKey() != null;
    }
}
