package dev.autoapi.tck.results.plain;

import jakarta.validation.constraints.NotBlank;

public record Book(@NotBlank(message = "must not be blank") String title, int year) {}
