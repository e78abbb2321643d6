package dev.autoapi.sample.catalog;

/** The shelf that a book stands on. */
public enum Genre {
    NOVEL,
    MYSTERY,
    SCIENCE_FICTION,
    POETRY,
    SCIENCE
}
