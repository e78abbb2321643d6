package dev.autoapi.sample.orders;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;

/** What a customer wants to buy. */
public record NewOrder(@NotEmpty @Size(max = 100) List<@NotNull @Valid Item> items) {

    /** Some copies of one book. */
    public record Item(@Positive long bookId, @Positive int quantity) {}
}
