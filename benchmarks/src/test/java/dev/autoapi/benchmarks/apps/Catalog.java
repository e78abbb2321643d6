package dev.autoapi.benchmarks.apps;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;

/** The data behind every contender, so that they differ only in how it gets on the wire. */
public final class Catalog {

    public record Book(long id, String title, String author, int year, BigDecimal price) {}

    public record Author(@NotBlank String name, LocalDate born) {}

    public record NewBook(
            @NotBlank @Size(max = 200) String title,
            @Size(max = 2000) String summary,
            @Min(1450) @Max(2100) int year,
            BigDecimal price,
            List<@Valid Author> authors,
            List<@NotBlank String> tags) {}

    public static final List<Book> BOOKS = LongStream.range(0, 100)
            .mapToObj(id -> new Book(id, "Volume " + id, "Jane Austen", 1815, new BigDecimal("12.50")))
            .toList();

    private Catalog() {}

    public static Book get(long id) {
        return BOOKS.get((int) (id % BOOKS.size()));
    }

    public static Book create(NewBook input) {
        return new Book(1, input.title(), input.authors().get(0).name(), input.year(), input.price());
    }
}
