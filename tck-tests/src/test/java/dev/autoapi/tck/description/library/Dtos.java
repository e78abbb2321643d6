package dev.autoapi.tck.description.library;

import dev.autoapi.FileContent;
import jakarta.json.JsonObject;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The types that the library's services send and take. */
public final class Dtos {
    private Dtos() {}

    public enum Genre {
        NOVEL,
        POETRY
    }

    @Schema(description = "A book. */ <b>Not</b> a comment's end.")
    public record Book(
            long id,

            @JsonbProperty("book-title") @Schema(description = "As on the cover.", example = "Emma")
            String title,

            Genre genre,
            @JsonbTransient String secret) {}

    public record NewBook(
            @NotBlank @Size(max = 20) String title,
            @Min(1) @Max(9999) int year,
            @Email String contact,

            @jakarta.validation.constraints.Pattern(regexp = "[0-9]{3}")
            String shelf,

            @Size(max = 2) List<@NotBlank String> tags) {}

    public record Range(Integer from, Integer to) {}

    public record Filter(String text, List<Genre> genres, Range years, Map<String, String> labels, List<Range> pages) {}

    public record Key(String tenant, String code) {}

    /** Outside a body, this is one text. */
    public record Isbn(String digits) {
        public static Isbn valueOf(String text) {
            return new Isbn(text.replace("-", ""));
        }

        @Override
        public String toString() {
            return digits;
        }
    }

    public record Tree(String name, List<Tree> children) {}

    @JsonbTypeInfo(
            key = "kind",
            value = {
                @JsonbSubtype(alias = "paper", type = Paper.class),
                @JsonbSubtype(alias = "audio", type = Audio.class)
            })
    public sealed interface Edition {}

    public record Paper(int pages) implements Edition {}

    public record Audio(Duration length) implements Edition {}

    public record Specimen(
            long big,
            BigDecimal price,
            UUID uuid,
            Instant at,
            Year year,
            @JsonbDateFormat("dd.MM.yyyy") LocalDate day,
            @JsonbNillable String nothing,
            Map<Genre, Integer> counts,
            Set<String> words,
            JsonObject free,
            Tree tree,
            List<Edition> editions) {}

    public record Delivery(String note, Range years, List<FileContent> scans) {}

    public static class Origin {
        @HeaderParam("X-Branch")
        public String branch;

        @CookieParam("desk")
        public String desk;

        @QueryParam("floor")
        @DefaultValue("1")
        public int floor;
    }

    public static final class Sales {
        public record Item(int sold) {}
    }

    public static final class Stock {
        public record Item(int left) {}
    }
}
