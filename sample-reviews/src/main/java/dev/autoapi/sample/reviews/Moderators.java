package dev.autoapi.sample.reviews;

import dev.autoapi.Caller;
import dev.autoapi.PermissionChecker;
import jakarta.enterprise.context.ApplicationScoped;

/** Lets the shop's editors remove reviews. */
@ApplicationScoped
public class Moderators implements PermissionChecker {

    static final String PERMISSION = "reviews:moderate";

    @Override
    public boolean grants(Caller caller, String permission) {
        return permission.equals(PERMISSION) && caller.hasRole("editor");
    }
}
