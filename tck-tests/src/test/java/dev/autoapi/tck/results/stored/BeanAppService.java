package dev.autoapi.tck.results.stored;

import dev.autoapi.RemoteService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;

@RemoteService
@ApplicationScoped
@Transactional
public class BeanAppService extends Ledger {

    @Transactional(dontRollbackOn = IOException.class)
    public void writeAndKeep(String name) throws IOException {
        entries.persist(new Entry(name));
        throw new IOException("internal");
    }
}
