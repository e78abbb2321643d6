package dev.autoapi.sample.catalog;

/** Fired before a book is deleted, in the same transaction. An observer can refuse by throwing. */
public record BookDeletion(Book book) {}
