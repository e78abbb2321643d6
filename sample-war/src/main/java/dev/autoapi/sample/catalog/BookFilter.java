package dev.autoapi.sample.catalog;

import dev.autoapi.sample.api.Storable;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * Which books a caller is looking for.
 *
 * @param search text in the title or the author's name, in any letter case
 * @param genre the only genre wanted
 */
public record BookFilter(
        @Size(max = 200) @Storable @Nullable String search,
        @Nullable Genre genre) {}
