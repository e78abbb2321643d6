package dev.autoapi.sample.reviews;

import dev.autoapi.sample.api.Storable;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** What a customer says about a book. */
public record NewReview(
        long bookId,

        @Min(value = 1, message = "{reviews.stars}") @Max(value = 5, message = "{reviews.stars}")
        int stars,

        @NotBlank @Size(max = Review.LONGEST_TEXT) @Storable String text) {}
