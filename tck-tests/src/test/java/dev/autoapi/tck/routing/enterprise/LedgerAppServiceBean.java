package dev.autoapi.tck.routing.enterprise;

import dev.autoapi.RemoteService;
import jakarta.annotation.Resource;
import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.transaction.TransactionSynchronizationRegistry;

@Stateless
@RemoteService
public class LedgerAppServiceBean {

    @Resource
    TransactionSynchronizationRegistry transactions;

    public boolean getInTransaction() {
        return transactions.getTransactionKey() != null;
    }

    @Schedule(year = "2999", persistent = false)
    public void closeYear() {}
}
