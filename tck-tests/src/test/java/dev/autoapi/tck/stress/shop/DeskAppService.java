package dev.autoapi.tck.stress.shop;

import dev.autoapi.Caller;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One instance tells all callers who they are. */
@ApplicationScoped
@RemoteService
public class DeskAppService {

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    /** Returns several names if its sources disagree, before and after other calls have had their turn. */
    public String getName(@Context SecurityContext security) throws InterruptedException {
        String first = caller.name();
        TimeUnit.MILLISECONDS.sleep(1);
        return Stream.of(
                        first,
                        security.getUserPrincipal().getName(),
                        caller.name(),
                        caller.claims().get("sub"))
                .map(String::valueOf)
                .distinct()
                .collect(Collectors.joining(" "));
    }

    public CompletionStage<String> getNameLater() {
        String name = caller.name();
        return clock.after(5).thenApply(done -> name);
    }

    public CompletionStage<String> getNameRelayed() {
        String name = caller.name();
        return clock.relay().thenApply(done -> name);
    }

    @RolesAllowed("owner")
    public int getTakings() {
        return 0;
    }
}
