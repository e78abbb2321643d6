package dev.autoapi.sample.accounts;

/** A token for the header {@code Authorization: Bearer}, and the seconds for which it is good. */
public record TokenDto(String accessToken, int expiresIn) {}
