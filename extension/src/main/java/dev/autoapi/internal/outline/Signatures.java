package dev.autoapi.internal.outline;

import static java.util.stream.Collectors.joining;

import dev.autoapi.internal.reflect.Types;
import dev.autoapi.model.ActionModel;

/** How the route list and the Java client agree on which method is meant. */
public final class Signatures {
    private Signatures() {}

    /** Returns the name and the erased parameter types, which are the same for a class and for its contract. */
    public static String of(ActionModel action) {
        return action.parameters().stream()
                .map(parameter -> Types.raw(parameter.type()).getTypeName())
                .collect(joining(",", action.method().getName() + "(", ")"));
    }
}
