package dev.autoapi.sample.catalog;

import java.math.BigDecimal;

/** A book, as callers see one. */
public record BookDto(long id, String title, AuthorDto author, Genre genre, int year, BigDecimal price, int stock) {}
