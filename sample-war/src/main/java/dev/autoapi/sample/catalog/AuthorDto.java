package dev.autoapi.sample.catalog;

/** An author, as callers see one. */
public record AuthorDto(long id, String name) {

    static AuthorDto of(Author author) {
        return new AuthorDto(author.id(), author.name());
    }
}
