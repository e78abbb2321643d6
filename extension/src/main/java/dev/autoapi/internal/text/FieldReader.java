package dev.autoapi.internal.text;

import dev.autoapi.internal.values.Reading;
import org.jspecify.annotations.Nullable;

/** Reads one value from the fields under its name. */
@FunctionalInterface
public interface FieldReader {

    /** Returns the value, or {@link Reading#FAILED}, or null if the fields bring none. */
    @Nullable
    Object read(Fields fields, Reading reading);
}
