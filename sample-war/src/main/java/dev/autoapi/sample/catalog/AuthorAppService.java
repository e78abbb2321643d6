package dev.autoapi.sample.catalog;

import dev.autoapi.BusinessException;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import java.util.List;

/** The authors, at {@code /api/app/author}. */
@RemoteService
@ApplicationScoped
@Transactional
public class AuthorAppService {

    @PersistenceContext(unitName = "bookshop")
    EntityManager entities;

    @Inject
    Catalog catalog;

    @PermitAll
    public List<AuthorDto> getList() {
        return entities.createQuery("select a from Author a order by a.name", Author.class).getResultList().stream()
                .map(AuthorDto::of)
                .toList();
    }

    @PermitAll
    public AuthorDto get(long id) {
        return AuthorDto.of(catalog.author(id));
    }

    @PermitAll
    public List<BookDto> getBooks(long id) {
        return catalog.booksBy(catalog.author(id)).stream().map(Book::toDto).toList();
    }

    @RolesAllowed("editor")
    public AuthorDto create(@Valid AuthorInput input) {
        var author = new Author(input.name());
        entities.persist(author);
        return AuthorDto.of(author);
    }

    @RolesAllowed("editor")
    public AuthorDto update(long id, @Valid AuthorInput input) {
        Author author = catalog.author(id);
        author.rename(input.name());
        return AuthorDto.of(author);
    }

    @RolesAllowed("editor")
    public void delete(long id) {
        Author author = catalog.author(id);
        if (!catalog.booksBy(author).isEmpty()) {
            throw new BusinessException("Shop:AuthorHasBooks", "Delete the books by " + author.name() + " first.");
        }
        entities.remove(author);
    }
}
