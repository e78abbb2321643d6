package dev.autoapi.tck.stress.shop;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Knows what the shop's services have opened and AutoAPI has not yet released. */
@ApplicationScoped
@RemoteService(enabled = false)
public class Holdings {

    private final Map<Object, String> held = new ConcurrentHashMap<>();

    @PermitAll
    @RemoteService
    public List<String> getAll() {
        return List.copyOf(held.values());
    }

    /** Returns what releases the ticket. */
    public Runnable hold(String ticket) {
        var key = new Object();
        held.put(key, ticket);
        return () -> held.remove(key);
    }
}
