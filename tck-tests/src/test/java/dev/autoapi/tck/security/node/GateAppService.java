package dev.autoapi.tck.security.node;

import dev.autoapi.Caller;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.stream.StreamSupport;
import javax.cache.CacheManager;

@RemoteService
public class GateAppService {

    @Inject
    Caller caller;

    @Inject
    CacheManager caches;

    public String getName() {
        return caller.name();
    }

    @PermitAll
    public long getNonceCount() {
        return StreamSupport.stream(caches.getCache("nonces").spliterator(), false)
                .count();
    }
}
