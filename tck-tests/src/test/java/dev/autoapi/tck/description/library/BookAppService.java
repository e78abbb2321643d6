package dev.autoapi.tck.description.library;

import dev.autoapi.ApplicationService;
import dev.autoapi.FileContent;
import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import dev.autoapi.RemoteService;
import dev.autoapi.tck.description.library.Dtos.Book;
import dev.autoapi.tck.description.library.Dtos.Delivery;
import dev.autoapi.tck.description.library.Dtos.Filter;
import dev.autoapi.tck.description.library.Dtos.Isbn;
import dev.autoapi.tck.description.library.Dtos.Key;
import dev.autoapi.tck.description.library.Dtos.NewBook;
import dev.autoapi.tck.description.library.Dtos.Origin;
import dev.autoapi.tck.description.library.Dtos.Range;
import dev.autoapi.tck.description.library.Dtos.Sales;
import dev.autoapi.tck.description.library.Dtos.Specimen;
import dev.autoapi.tck.description.library.Dtos.Stock;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Most methods answer with what they were given, so a test can see what a client has sent. */
@Tag(name = "Books", description = "What is on the shelves.")
public interface BookAppService extends ApplicationService {
    @Operation(summary = "Finds a book.", description = "By its number.")
    Book get(long id);

    PagedResult<Book> getList(Filter filter, PagedRequest page);

    Book create(NewBook input);

    @Consumes("application/merge-patch+json")
    Book patch(long id, NewBook input);

    void delete(long number);

    void updateShelf(long id);

    Optional<Book> getSequel(long id);

    Book getNothing();

    CompletionStage<Book> getLaterAsync(long id);

    Specimen echo(Specimen specimen);

    Specimen getSpecimen();

    String getByKey(Key id);

    String getByIsbn(Isbn isbn, @JsonbDateFormat("dd.MM.yyyy") LocalDate since);

    @Path("shelf/{place:.+}")
    String getAt(String place);

    String getOverlap(Range first, Range second);

    String getOrigin(@BeanParam Origin origin);

    String sign(@FormParam("name") String name);

    String updateCover(long id, FileContent cover) throws IOException;

    @Consumes("image/png")
    String updateScan(long id, String note, FileContent scan) throws IOException;

    String deliver(Delivery delivery) throws IOException;

    FileContent getCover(long id);

    @Produces("text/csv")
    String getCsv();

    Response getRaw();

    Stream<Book> getStream(int count, @DefaultValue("false") boolean broken);

    /** Without an end if the count is negative. */
    Flow.Publisher<Book> getFeed(int count, @DefaultValue("false") boolean broken);

    PagedResult<List<Sales.Item>> getSales();

    Stock.Item getStock();

    void lend(long id);

    String getCaller();

    /** The application's set-up moves this, and takes its parameter from a header. */
    String getMoved(String reader);

    @RemoteService(described = false)
    String getUndescribed();

    @RemoteService(enabled = false)
    String getDisabled();
}
