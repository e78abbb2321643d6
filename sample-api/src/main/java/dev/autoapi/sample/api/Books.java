package dev.autoapi.sample.api;

/** The shop's books. Inject it. */
public interface Books {

    /** Returns a book's title, or throws the exception that callers see as 404. */
    String titleOf(long bookId);

    /** The event that is fired in the transaction that deletes a book. */
    record Deleted(long bookId) {}
}
