package dev.autoapi.sample.reviews;

import java.util.List;

/** What customers make of a book. With no reviews, the average is 0. */
public record BookReviews(String title, long count, double averageStars, List<ReviewDto> latest) {}
