package dev.autoapi.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.types.ScalarKind;
import dev.autoapi.internal.types.Shape;
import jakarta.json.JsonString;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.net.URLEncoder;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;

/** Spells one value as the text that the server reads it from, outside a JSON body. */
final class Texts {
    private final Codec codec;

    Texts(Codec codec) {
        this.codec = codec;
    }

    String of(Object value, Shape shape, List<Annotation> annotations) {
        for (ParamConverterProvider provider : codec.converters()) {
            ParamConverter<?> converter = provider.getConverter(
                    Types.raw(shape.type()), shape.type(), annotations.toArray(Annotation[]::new));
            if (converter != null) {
                return convert(value, converter);
            }
        }
        if (value instanceof Cookie cookie) {
            return cookie.getValue();
        } else if (shape instanceof Shape.Scalar scalar && scalar.format() != null) {
            return formatted(value, scalar.format());
        } else if (shape instanceof Shape.Scalar scalar && scalar.kind() == ScalarKind.TEXT) {
            return value.toString();
        }
        String json = codec.write(value, shape.type());
        return codec.parse(json) instanceof JsonString text ? text.getString() : json;
    }

    /** Leaves only what means the same in every part of an address. */
    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    /** Encodes the letters of a route's own words, and leaves its slashes and the values' escapes. */
    static String encodeBeyondAscii(String path) {
        return path.codePoints()
                .mapToObj(letter ->
                        letter > ' ' && letter < 0x7F ? Character.toString(letter) : encode(Character.toString(letter)))
                .collect(joining());
    }

    @SuppressWarnings("unchecked") // The provider was asked for a converter of the value's type.
    private static String convert(Object value, ParamConverter<?> converter) {
        return ((ParamConverter<Object>) converter).toString(value);
    }

    private static String formatted(Object value, Shape.Format format) {
        if (value instanceof Number number) {
            return new DecimalFormat(format.pattern(), DecimalFormatSymbols.getInstance(format.locale()))
                    .format(number);
        }
        TemporalAccessor time = time(value);
        return format.pattern().equals(JsonbDateFormat.TIME_IN_MILLIS)
                ? String.valueOf(millis(time))
                : DateTimeFormatter.ofPattern(format.pattern(), format.locale()).format(time);
    }

    /** As in JSON-B, a value that has no zone is taken to be in UTC. */
    private static long millis(TemporalAccessor time) {
        if (time instanceof LocalDate day) {
            return millis(day.atStartOfDay());
        }
        return Instant.from(time instanceof LocalDateTime local ? local.atZone(ZoneOffset.UTC) : time)
                .toEpochMilli();
    }

    @SuppressWarnings("JavaUtilDate") // The contract chose the type, and java.sql.Date has no toInstant.
    private static TemporalAccessor time(Object value) {
        if (value instanceof java.sql.Date day) {
            return day.toLocalDate();
        } else if (value instanceof Date date) {
            return date.toInstant().atZone(ZoneOffset.UTC);
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        }
        return value instanceof Instant instant ? instant.atZone(ZoneOffset.UTC) : (TemporalAccessor) value;
    }
}
