package dev.autoapi.sample.reviews;

/** A review, as anyone may read it. */
public record ReviewDto(long id, long bookId, String reviewer, int stars, String text) {}
