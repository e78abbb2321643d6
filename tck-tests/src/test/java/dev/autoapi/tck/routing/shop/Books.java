package dev.autoapi.tck.routing.shop;

import dev.autoapi.PagedRequest;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HEAD;
import jakarta.ws.rs.OPTIONS;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;

/** One method for each rule of the REST style. Each answers with its name and what it was given. */
public interface Books {

    record Book(String title) {}

    record Key(String tenant, String code) {}

    record Author(String name) {}

    @RemoteService
    @PermitAll
    class BookAppService {

        public String get(long id) {
            return "get " + id;
        }

        public String getList(Author filter, PagedRequest page) {
            return "getList " + filter.name() + " " + page.skipCount();
        }

        public String create(Book input) {
            return "create " + input.title();
        }

        public String update(long id, Book input) {
            return "update " + id + " " + input.title();
        }

        public String patch(long id, Book input) {
            return "patch " + id + " " + input.title();
        }

        public void delete(long id) {}

        public String getEditors(long id) {
            return "getEditors " + id;
        }

        public String addEditor(long id, Author input) {
            return "addEditor " + id + " " + input.name();
        }

        public String removeEditor(long id, long editorId) {
            return "removeEditor " + id + " " + editorId;
        }

        public String getAllAuthors() {
            return "getAllAuthors";
        }

        public String getListByAuthor(long authorId) {
            return "getListByAuthor " + authorId;
        }

        public String getStats(Optional<Long> authorId) {
            return "getStats " + authorId.orElse(0L);
        }

        public String move(long shelfId, long roomId) {
            return "move " + shelfId + " " + roomId;
        }

        public String rename(long id, String title) {
            return "rename " + id + " " + title;
        }

        public String deleteMany(List<Long> ids) {
            return "deleteMany " + ids;
        }

        public String reorder(List<Long> ids) {
            return "reorder " + ids;
        }

        public String find(String title) {
            return "find " + title;
        }

        @POST
        public String getReport(Author criteria) {
            return "getReport " + criteria.name();
        }

        @Path("by-isbn/{isbn}")
        public String getOne(String isbn) {
            return "getOne " + isbn;
        }

        @Path("/year/{year: \\d{4}}/{name}.{type}")
        public String getFile(int year, String name, @PathParam("type") String extension) {
            return "getFile " + year + " " + name + " " + extension;
        }

        public String postponeTask(long id) {
            return "postponeTask " + id;
        }

        public String address() {
            return "address";
        }

        public String getAllowedUsers() {
            return "getAllowedUsers";
        }

        public String exportPDF(long id) {
            return "exportPDF " + id;
        }

        public String getHTTPStatus() {
            return "getHTTPStatus";
        }

        public String getTop10Books() {
            return "getTop10Books";
        }

        public String getPrice(@QueryParam("id") long book, @DefaultValue("EUR") String currency) {
            return "getPrice " + book + " " + currency;
        }

        public String getShelf(@NotNull Long shelfId, Long roomId) {
            return "getShelf " + shelfId + " " + roomId;
        }

        public String getGröße() {
            return "getGröße";
        }

        public Response getTeapot() {
            return Response.status(418)
                    .type("text/plain")
                    .entity("short and stout")
                    .build();
        }

        public Optional<Book> getMissing() {
            return Optional.empty();
        }

        public Book getNothing() {
            return null;
        }
    }

    @RemoteService
    @PermitAll
    class ReadingBookAppService {

        public String getAll() {
            return "getAll";
        }

        public String get(Key id) {
            return "get " + id.tenant() + " " + id.code();
        }
    }

    @RemoteService
    @PermitAll
    class LoanAppService {

        public String getList(long authorId) {
            return "getList " + authorId;
        }

        public String getEditorsAsync(long id) {
            return "getEditorsAsync " + id;
        }

        @HEAD
        @Path("{id}/editors")
        public Response countEditors(long id) {
            return Response.ok().header("X-Count", id).build();
        }

        @OPTIONS
        @Path("")
        public String abilities() {
            return "abilities";
        }
    }

    @RemoteService
    @PermitAll
    class TagAppService {

        public String get(String id) {
            return "get " + id;
        }

        public String merge() {
            return "merge";
        }
    }

    @RemoteService(name = "Stock", root = "back/office")
    @PermitAll
    class WarehouseService {

        public String get(long id) {
            return "stock " + id;
        }
    }
}
