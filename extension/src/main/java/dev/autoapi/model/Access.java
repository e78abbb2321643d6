package dev.autoapi.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who may call an action. Immutable. */
public final class Access {

    /** The callers that are considered at all. */
    public enum Kind {
        ANYONE,
        SIGNED_IN,
        NOBODY
    }

    private final Kind kind;
    private final List<String> roles;
    private final List<String> permissions;

    private Access(Kind kind, List<String> roles, List<String> permissions) {
        this.kind = kind;
        this.roles = roles;
        this.permissions = permissions;
    }

    /** Opens an action, as {@code @PermitAll} does. */
    public static Access anyone() {
        return new Access(Kind.ANYONE, List.of(), List.of());
    }

    /** Admits every caller who is signed in. */
    public static Access signedIn() {
        return new Access(Kind.SIGNED_IN, List.of(), List.of());
    }

    /** Closes an action, as {@code @DenyAll} does. */
    public static Access nobody() {
        return new Access(Kind.NOBODY, List.of(), List.of());
    }

    /** Admits callers who have one of the roles, as {@code @RolesAllowed} does. With no roles, it admits nobody. */
    public static Access anyRole(String... roles) {
        return roles.length == 0 ? nobody() : new Access(Kind.SIGNED_IN, List.of(roles), List.of());
    }

    /** Returns this access, narrowed to signed-in callers who also hold all of the permissions. */
    public Access withPermissions(String... needed) {
        if (kind == Kind.NOBODY || needed.length == 0) {
            return this;
        }
        return new Access(
                Kind.SIGNED_IN,
                roles,
                Stream.concat(permissions.stream(), Stream.of(needed))
                        .distinct()
                        .toList());
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the roles of which a caller needs one. With none, no role is needed. */
    public List<String> roles() {
        return roles;
    }

    /** Returns the permissions of which a caller needs all. */
    public List<String> permissions() {
        return permissions;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Access that
                && kind == that.kind
                && roles.equals(that.roles)
                && permissions.equals(that.permissions);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, roles, permissions);
    }

    /** Describes the access for people, such as {@code role editor or admin}. */
    @Override
    public String toString() {
        List<String> needs = new ArrayList<>();
        if (!roles.isEmpty()) {
            needs.add("role " + String.join(" or ", roles));
        }
        if (!permissions.isEmpty()) {
            needs.add("permission " + String.join(" and ", permissions));
        }
        return switch (kind) {
            case ANYONE -> "anyone";
            case NOBODY -> "nobody";
            case SIGNED_IN -> needs.isEmpty() ? "signed in" : String.join(", ", needs);
        };
    }
}
