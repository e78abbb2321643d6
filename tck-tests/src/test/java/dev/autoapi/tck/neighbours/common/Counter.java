package dev.autoapi.tck.neighbours.common;

import dev.autoapi.Caller;
import dev.autoapi.model.ApplicationModel;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Min;
import java.util.List;

/** Actions that use what AutoAPI adds to CDI: its two beans and its interceptors. */
public abstract class Counter {

    @Inject
    ApplicationModel model;

    @Inject
    Caller caller;

    @PermitAll
    public List<String> getRoots() {
        return model.services().stream()
                .map(service -> service.root())
                .distinct()
                .toList();
    }

    @PermitAll
    public int getDouble(@Min(1) int number) {
        return 2 * number;
    }

    public String getCaller() {
        return caller.name();
    }
}
