package dev.autoapi.tck.results.plain;

import dev.autoapi.BusinessException;
import dev.autoapi.FileContent;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.RedirectionException;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;

/** Each way that a call can end. One subclass for each wire format publishes them. */
public abstract class Outcomes {

    public static final String SECRET = "password=hunter2";

    /** Fails only when it is written. */
    public static class Unwritable {
        public String getValue() {
            throw new IllegalStateException(SECRET);
        }
    }

    public Book getBook() {
        return new Book("Émile", 1762);
    }

    public Book createBook(@Valid Book book) {
        return book;
    }

    public String getText() {
        return "say \"hi\"";
    }

    public void getVoid() {}

    public Book getNull() {
        return null;
    }

    public Optional<Book> getPresent() {
        return Optional.of(getBook());
    }

    public Optional<Book> getEmpty() {
        return Optional.empty();
    }

    public OptionalInt getEmptyInt() {
        return OptionalInt.empty();
    }

    public Response getResponse() {
        return Response.status(201).header("X-Own", "yes").entity(getBook()).build();
    }

    @Produces("text/csv")
    public String getCsv() {
        return "title\nÉmile\n";
    }

    @Produces("text/plain; charset=ISO-8859-1")
    public String getLatin() {
        return "é";
    }

    @Produces("image/png")
    public byte[] getImage() {
        return new byte[] {1, 2, 3};
    }

    @Produces("application/vnd.shop+json")
    public Book getVendor() {
        return getBook();
    }

    public Map<String, Object> getEnvelope() {
        return Map.of("result", 1, "success", true, "targetUrl", "/next", "__abp", true);
    }

    public List<Map<String, Object>> getMarked() {
        return List.of(Map.of("__abp", true));
    }

    @RemoteService(envelope = false)
    public Book getBare() {
        return getBook();
    }

    public FileContent getFile() {
        return FileContent.of("a.txt", "text/plain", new byte[] {'a'});
    }

    public Stream<Integer> getStream() {
        return Stream.of(1, 2);
    }

    @RolesAllowed("editor")
    public void getGuarded() {}

    @NotNull
    public Book getInvalid() {
        return null;
    }

    public Unwritable getUnwritable() {
        return new Unwritable();
    }

    public void getFailure(String kind) throws Throwable {
        throw failure(kind);
    }

    public CompletionStage<Book> getLaterFailure(String kind) {
        return CompletableFuture.supplyAsync(() -> {
            throw new CompletionException(failure(kind));
        });
    }

    public Stream<Book> getStreamFailure(String kind) {
        return Stream.generate(() -> {
            throw new CompletionException(failure(kind));
        });
    }

    private static Throwable failure(String kind) {
        return switch (kind) {
            case "business" -> new BusinessException("Shop:42", "Sold out.");
            case "numbered" -> new BusinessException("42", "Sold out.");
            case "status" -> new BusinessException("Shop:Gone", "Gone for good.").withStatus(410);
            case "translated" -> new BusinessException("Shop:Few", "Not the text.").withData("left", 2);
            case "wrapped" -> new CompletionException(new CompletionException(failure("business")));
            case "web" -> new WebApplicationException(SECRET, 429);
            case "verb" -> new NotAllowedException("PUT", new String[0]);
            case "busy" -> new ServiceUnavailableException(SECRET, 30L);
            case "moved" -> new RedirectionException(303, URI.create("http://127.0.0.1/elsewhere"));
            case "entity" ->
                new WebApplicationException(
                        Response.status(418).type("text/plain").entity("tea").build());
            case "mapped" -> new TeapotMapper.Teapot();
            case "checked" -> new IOException(SECRET);
            case "error" -> new AssertionError(SECRET);
            default -> new IllegalStateException(SECRET);
        };
    }
}
