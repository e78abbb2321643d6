package dev.autoapi.sample.catalog;

import dev.autoapi.sample.api.Storable;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

/** What an editor says about a book. */
public record BookInput(
        @NotBlank @Size(max = 200) @Storable String title,
        @Positive long authorId,
        @NotNull Genre genre,
        @Min(1) @Max(9999) int year,

        @NotNull @PositiveOrZero @Digits(integer = 6, fraction = 2)
        BigDecimal price,

        @PositiveOrZero int stock) {}
