package dev.autoapi.sample.catalog;

import dev.autoapi.BusinessException;
import dev.autoapi.FileContent;
import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import dev.autoapi.RemoteService;
import dev.autoapi.sample.catalog.BookChange.Kind;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Flow;

/** The books, at {@code /api/app/book}. */
@RemoteService
@ApplicationScoped
@Transactional
public class BookAppService {

    @PersistenceContext(unitName = "bookshop")
    EntityManager entities;

    @Inject
    Catalog catalog;

    @Inject
    Covers covers;

    @Inject
    BookFeed feed;

    @Inject
    Event<BookDeletion> deletions;

    @Inject
    Event<BookChange> changes;

    @PermitAll
    public PagedResult<BookDto> getList(@Valid BookFilter filter, PagedRequest page) {
        return catalog.search(filter, page);
    }

    @PermitAll
    public BookDto get(long id) {
        return catalog.book(id).toDto();
    }

    @RolesAllowed("editor")
    public BookDto create(@Valid BookInput input) {
        var book = new Book(input.title(), authorOf(input), input.genre(), input.year(), input.price(), input.stock());
        entities.persist(book);
        changes.fire(BookChange.of(Kind.CREATED, book));
        return book.toDto();
    }

    @RolesAllowed("editor")
    public BookDto update(long id, @Valid BookInput input) {
        Book book = catalog.book(id);
        book.revise(input, authorOf(input));
        changes.fire(BookChange.of(Kind.UPDATED, book));
        return book.toDto();
    }

    @RolesAllowed("editor")
    public void delete(long id) {
        Book book = catalog.book(id);
        deletions.fire(new BookDeletion(book));
        entities.remove(book);
        changes.fire(BookChange.of(Kind.DELETED, book));
    }

    @PermitAll
    public Optional<FileContent> getCover(long id) {
        return covers.of(catalog.book(id));
    }

    /** Takes a PNG or JPEG image, as a part of a form or as the whole body. */
    @RolesAllowed("editor")
    public void updateCover(long id, FileContent image) throws IOException {
        covers.replace(catalog.book(id), image);
    }

    /** Tells of each change from now on, as server-sent events. */
    @PermitAll
    public Flow.Publisher<BookChange> getChanges() {
        return feed.changes();
    }

    private Author authorOf(BookInput input) {
        Author author = entities.find(Author.class, input.authorId());
        if (author == null) {
            throw new BusinessException("Shop:UnknownAuthor", "There is no author " + input.authorId() + ".");
        }
        return author;
    }
}
