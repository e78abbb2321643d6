package dev.autoapi.sample.accounts;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** A name and a password, to register or to sign in with. */
public record Credentials(
        @NotNull @Pattern(regexp = "[a-z0-9._-]{1,40}") String name,
        @NotNull @Size(min = 8, max = 200) String password) {

    @Override
    public String toString() {
        return name;
    }
}
