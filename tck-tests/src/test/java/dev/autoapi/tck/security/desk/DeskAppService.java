package dev.autoapi.tck.security.desk;

import dev.autoapi.Caller;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.security.Principal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** One instance for all callers, so that an identity that leaked between requests would show. */
@RemoteService
@ApplicationScoped
public class DeskAppService {

    public record Seen(String name, boolean signedIn, boolean editor) {}

    public record Who(Seen caller, Seen context, String scheme, String tenant, boolean mayRead) {}

    public record Note(String text) {}

    private final List<String> notes = new CopyOnWriteArrayList<>();

    @Inject
    Caller caller;

    @PermitAll
    public Who getWho(@Context SecurityContext context) {
        Principal principal = context.getUserPrincipal();
        return new Who(
                new Seen(caller.name(), caller.isSignedIn(), caller.hasRole("editor")),
                new Seen(
                        principal == null ? "" : principal.getName(),
                        principal != null,
                        context.isUserInRole("editor")),
                context.getAuthenticationScheme(),
                (String) caller.claims().get("tenant"),
                caller.hasPermission("notes:read"));
    }

    @RolesAllowed("**")
    public String getName() {
        return caller.name();
    }

    public String getDrawer(String id) {
        return caller.name() + " opens " + id;
    }

    @RolesAllowed("editor")
    public String addNote(Note note) {
        notes.add(note.text());
        return note.text();
    }

    @PermitAll
    public List<String> getNotes() {
        return notes;
    }

    public int count(@FormParam("text") List<String> texts) {
        return texts.stream().mapToInt(String::length).sum();
    }

    @PermitAll
    public CompletionStage<String> getLater() {
        String name = caller.name();
        return CompletableFuture.supplyAsync(() -> name, CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS));
    }

    @DenyAll
    public void getSafe() {}

    @PermitAll
    public Response getNegotiated() {
        return Response.noContent().header("Vary", "Accept-Language").build();
    }

    @PermitAll
    public String getBroken() {
        throw new IllegalStateException("The desk is broken on purpose");
    }
}
