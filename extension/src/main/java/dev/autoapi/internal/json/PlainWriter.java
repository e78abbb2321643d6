package dev.autoapi.internal.json;

import org.jspecify.annotations.Nullable;

/** Appends the values of one plain type as JSON, to the letter as JSON-B writes them. */
@FunctionalInterface
interface PlainWriter {

    /** Returns false, with the text unfinished, on meeting a value that only JSON-B can write, such as a subclass's. */
    boolean write(Object value, StringBuilder out) throws ReflectiveOperationException;

    default boolean writeOrNull(@Nullable Object value, StringBuilder out) throws ReflectiveOperationException {
        if (value == null) {
            out.append("null");
            return true;
        }
        return write(value, out);
    }
}
