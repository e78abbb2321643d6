package dev.autoapi.internal.binding;

import dev.autoapi.internal.validation.ClientName;
import dev.autoapi.internal.values.Reading;
import org.jspecify.annotations.Nullable;

/**
 * An input with its reading worked out.
 *
 * @param holdsPage whether a {@code PagedRequest} is in it
 */
record BoundInput(ClientName name, boolean holdsPage, Reader reader) {

    @FunctionalInterface
    interface Reader {

        /** Returns the value. After an error it returns a stand-in of the right type, so that validation can go on. */
        @Nullable
        Object read(RequestValues request, Reading reading);
    }
}
