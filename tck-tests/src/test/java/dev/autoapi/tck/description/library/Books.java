package dev.autoapi.tck.description.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.BusinessException;
import dev.autoapi.Caller;
import dev.autoapi.FileContent;
import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import dev.autoapi.tck.description.library.Dtos.Audio;
import dev.autoapi.tck.description.library.Dtos.Book;
import dev.autoapi.tck.description.library.Dtos.Delivery;
import dev.autoapi.tck.description.library.Dtos.Filter;
import dev.autoapi.tck.description.library.Dtos.Genre;
import dev.autoapi.tck.description.library.Dtos.Isbn;
import dev.autoapi.tck.description.library.Dtos.Key;
import dev.autoapi.tck.description.library.Dtos.NewBook;
import dev.autoapi.tck.description.library.Dtos.Origin;
import dev.autoapi.tck.description.library.Dtos.Paper;
import dev.autoapi.tck.description.library.Dtos.Range;
import dev.autoapi.tck.description.library.Dtos.Sales;
import dev.autoapi.tck.description.library.Dtos.Specimen;
import dev.autoapi.tck.description.library.Dtos.Stock;
import dev.autoapi.tck.description.library.Dtos.Tree;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@ApplicationScoped
@PermitAll
public class Books implements BookAppService {
    @Inject
    Caller caller;

    public static Book book(long id) {
        return new Book(id, "Emma", Genre.NOVEL, null);
    }

    public static Specimen specimen() {
        return new Specimen(
                9007199254740993L,
                new BigDecimal("12.5"),
                new UUID(1, 2),
                Instant.parse("2026-03-01T10:15:30Z"),
                Year.of(1815),
                LocalDate.of(2026, 4, 3),
                null,
                Map.of(Genre.POETRY, 2),
                Set.of("a"),
                Json.createObjectBuilder().add("any", true).build(),
                new Tree("root", List.of(new Tree("leaf", List.of()))),
                List.of(new Paper(300), new Audio(Duration.ofHours(9))));
    }

    @Override
    public Book get(long id) {
        if (id == 404) {
            throw new NotFoundException();
        }
        return book(id);
    }

    @Override
    public PagedResult<Book> getList(Filter filter, PagedRequest page) {
        return new PagedResult<>(List.of(new Book(1, filter + " " + page, null, null)), 1);
    }

    @Override
    public Book create(NewBook input) {
        return patch(1, input);
    }

    @Override
    public Book patch(long id, NewBook input) {
        return new Book(id, input.title(), null, "hidden");
    }

    @Override
    @RolesAllowed("editor")
    public void delete(long number) {}

    @Override
    public void updateShelf(long id) {}

    @Override
    public Optional<Book> getSequel(long id) {
        return id == 1 ? Optional.of(book(2)) : Optional.empty();
    }

    @Override
    public Book getNothing() {
        return null;
    }

    @Override
    public CompletionStage<Book> getLaterAsync(long id) {
        return CompletableFuture.supplyAsync(() -> get(id));
    }

    @Override
    public Specimen echo(Specimen specimen) {
        return specimen;
    }

    @Override
    public Specimen getSpecimen() {
        return specimen();
    }

    @Override
    public String getByKey(Key id) {
        return id.tenant() + "|" + id.code();
    }

    @Override
    public String getByIsbn(Isbn isbn, LocalDate since) {
        return isbn + " " + since;
    }

    @Override
    public String getAt(String place) {
        return place;
    }

    @Override
    public String getOverlap(Range first, Range second) {
        return first + " " + second;
    }

    @Override
    public String getOrigin(Origin origin) {
        return origin.branch + " " + origin.desk + " " + origin.floor;
    }

    @Override
    public String sign(String name) {
        return name;
    }

    @Override
    public String updateCover(long id, FileContent cover) throws IOException {
        return cover.name() + " " + cover.mediaType() + " "
                + new String(cover.stream().readAllBytes(), UTF_8);
    }

    @Override
    public String updateScan(long id, String note, FileContent scan) throws IOException {
        return note + " " + updateCover(id, scan);
    }

    @Override
    public String deliver(Delivery delivery) throws IOException {
        var seen = new StringBuilder(delivery.note() + " " + delivery.years());
        for (FileContent scan : delivery.scans()) {
            seen.append("; ").append(updateCover(0, scan));
        }
        return seen.toString();
    }

    @Override
    public FileContent getCover(long id) {
        return FileContent.of("Bücher 1.png", "image/png", "pixels".getBytes(UTF_8));
    }

    @Override
    public String getCsv() {
        return "a;ü\n";
    }

    @Override
    public Response getRaw() {
        return Response.status(202).type("text/plain").entity("raw").build();
    }

    @Override
    public Stream<Book> getStream(int count, boolean broken) {
        return IntStream.rangeClosed(1, count).mapToObj(id -> {
            if (broken && id == count) {
                throw new BusinessException("Library:Closed", "We have closed.");
            }
            return book(id);
        });
    }

    @Override
    public Flow.Publisher<Book> getFeed(int count, boolean broken) {
        return subscriber -> subscriber.onSubscribe(new Flow.Subscription() {
            private final AtomicInteger sent = new AtomicInteger();

            @Override
            public void request(long one) {
                if (sent.get() != count) {
                    subscriber.onNext(book(sent.incrementAndGet()));
                } else if (broken) {
                    subscriber.onError(new BusinessException("Library:Closed", "We have closed."));
                } else {
                    subscriber.onComplete();
                }
            }

            @Override
            public void cancel() {}
        });
    }

    @Override
    public PagedResult<List<Sales.Item>> getSales() {
        return new PagedResult<>(List.of(List.of(new Sales.Item(3))), 1);
    }

    @Override
    public Stock.Item getStock() {
        return new Stock.Item(4);
    }

    @Override
    public void lend(long id) {
        throw new BusinessException("Library:Lent", "It is lent for {days} days.").withData("days", 3);
    }

    @Override
    @RolesAllowed({"reader", "editor"})
    public String getCaller() {
        return caller.name();
    }

    @Override
    public String getMoved(String reader) {
        return "moved " + reader;
    }

    @Override
    public String getUndescribed() {
        return "undescribed";
    }

    @Override
    public String getDisabled() {
        return "disabled";
    }
}
