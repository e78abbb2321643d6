package dev.autoapi.tck.module.jars;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

@Stateless
@RemoteService
@PermitAll
public class EntryAppService {

    @Inject
    Ledger.Book book;

    public int getCount() {
        return book.size();
    }
}
