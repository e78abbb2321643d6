package dev.autoapi.internal.json;

import dev.autoapi.internal.types.Shape;
import java.lang.invoke.MethodType;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes the simple values whose one spelling the JSON-B specification fixes. */
final class PlainScalars {

    private static final String SHORT_ESCAPES = "\"\\\b\f\n\r\t";
    private static final String THEIR_LETTERS = "\"\\bfnrt";

    private PlainScalars() {}

    static Optional<PlainWriter> writerOf(Shape.Scalar scalar) {
        if (scalar.format() != null || scalar.json() != scalar.kind().json()) {
            return Optional.empty();
        }
        Class<?> type = MethodType.methodType((Class<?>) scalar.type()).wrap().returnType();
        return Optional.ofNullable(
                switch (scalar.kind()) {
                    case TEXT, UUID -> exactly(type, (value, out) -> quote(value.toString(), out));
                    case BYTE, SHORT, INT, LONG ->
                        exactly(type, (value, out) -> out.append(((Number) value).longValue()));
                    case BOOLEAN, BIG_INTEGER, DECIMAL -> exactly(type, (value, out) -> out.append(value));
                    case DOUBLE -> PlainScalars::writeDouble;
                    case LOCAL_DATE -> time(type, DateTimeFormatter.ISO_LOCAL_DATE);
                    case LOCAL_DATE_TIME -> time(type, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
                    case OFFSET_DATE_TIME -> time(type, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
                    case INSTANT -> time(type, DateTimeFormatter.ISO_INSTANT);
                    default -> null;
                });
    }

    static void quote(String text, StringBuilder out) {
        out.append('"');
        int unwritten = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter == '"' || letter == '\\') {
                escape(letter, out.append(text, unwritten, i));
                unwritten = i + 1;
            }
        }
        out.append(text.substring(unwritten)).append('"');
    }

    private static void escape(char letter, StringBuilder out) {
        int known = SHORT_ESCAPES.indexOf(letter);
        if (known >= 0) {
            out.append('\\').append(THEIR_LETTERS.charAt(known));
        } else {
            out.append("\\u").append(HexFormat.of().toHexDigits(letter));
        }
    }

    private static boolean writeDouble(Object value, StringBuilder out) {
        out.append(value);
        return value instanceof Double number && Double.isFinite(number);
    }

    private static PlainWriter time(Class<?> type, DateTimeFormatter format) {
        return exactly(type, (value, out) -> {
            format.formatTo((TemporalAccessor) value, out.append('"'));
            out.append('"');
        });
    }

    private static PlainWriter exactly(Class<?> type, BiConsumer<Object, StringBuilder> writer) {
        return (value, out) -> {
            if (value.getClass() != type) {
                return false;
            }
            writer.accept(value, out);
            return true;
        };
    }
}
