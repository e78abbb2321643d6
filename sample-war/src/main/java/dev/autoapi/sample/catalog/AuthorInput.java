package dev.autoapi.sample.catalog;

import dev.autoapi.sample.api.Storable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** What an editor says about an author. */
public record AuthorInput(
        @NotBlank @Size(max = 200) @Storable String name) {}
