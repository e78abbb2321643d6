package dev.autoapi.tck.results.stored;

import dev.autoapi.RemoteService;
import jakarta.inject.Inject;
import java.io.IOException;

@RemoteService
public class AuditorAppService {

    @Inject
    Rival rival;

    @Inject
    BeanAppService bean;

    public boolean getExists(String name) {
        return rival.finds(name);
    }

    /** Calls a service as the application's own code does, and has no transaction itself. */
    public void writeDirectly(String name) throws IOException, Ledger.Harmless {
        bean.write(name, "checked");
    }
}
