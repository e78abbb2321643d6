package dev.autoapi.embedded.notes;

import dev.autoapi.Caller;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.ConfigProvider;

@RemoteService
@ApplicationScoped
public class NoteAppService {

    private final AtomicInteger count = new AtomicInteger();

    @Inject
    Caller caller;

    @PermitAll
    public String getMotto() {
        return ConfigProvider.getConfig()
                .getOptionalValue("motto", String.class)
                .orElse("none");
    }

    @PermitAll
    public int getCount() {
        return CDI.current().select(NoteAppService.class).get().next();
    }

    @RolesAllowed("editor")
    public String getEditor() {
        return caller.name();
    }

    int next() {
        return count.incrementAndGet();
    }
}
