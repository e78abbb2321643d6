package dev.autoapi.tck.manual.snippets;

/** The types that several pages take for granted. */
interface Shop {

    record BookDto(long id, String title) {}

    record NewBook(String title) {}
}
