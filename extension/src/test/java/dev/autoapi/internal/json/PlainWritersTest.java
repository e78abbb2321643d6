package dev.autoapi.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.autoapi.PagedResult;
import dev.autoapi.internal.reflect.Types;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.annotation.JsonbAnnotation;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.json.bind.annotation.JsonbTransient;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The plain writers must be invisible: what they write is what JSON-B would, and the rest they leave to it. */
public class PlainWritersTest {

    private static final JsonOutput OUTPUT = new JsonFixture().setup.output();

    public record Numbers(byte b, Short s, int i, Long whole, double real, BigInteger big, BigDecimal decimal) {}

    public record Times(LocalDate date, LocalDateTime local, OffsetDateTime offset, Instant instant) {}

    public record Line(
            String text,
            Boolean isOn,
            DayOfWeek day,
            UUID id,
            Numbers numbers,
            Times times,
            List<Set<String>> größen) {}

    @Property(seed = "8", tries = 500)
    void writesWhatJsonbWrites(@ForAll("lines") List<Line> lines) {
        assertSameAsJsonb(lines, Types.parameterized(List.class, Line.class));
    }

    @Provide
    Arbitrary<List<Line>> lines() {
        Arbitrary<String> texts = Arbitraries.strings()
                .all()
                .withCharRange('\0', '\u00a0')
                .withCharRange('\ud7ff', '\ue000')
                .ofMaxLength(12)
                .injectNull(0.1);
        Arbitrary<Numbers> numbers = Combinators.combine(
                        Arbitraries.bytes(),
                        Arbitraries.shorts().injectNull(0.2),
                        Arbitraries.integers(),
                        Arbitraries.longs().injectNull(0.2),
                        Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
                        Arbitraries.bigIntegers().map(number -> number.pow(3)),
                        Combinators.combine(
                                        Arbitraries.longs(),
                                        Arbitraries.integers().between(-30, 30))
                                .as(BigDecimal::valueOf))
                .as(Numbers::new);
        Arbitrary<Times> times = Combinators.combine(
                        Arbitraries.longs().between(-400_000_000_000L, 400_000_000_000L),
                        Arbitraries.of(0, 100_000_000, 123_000_000, 120, 999_999_999),
                        Arbitraries.integers().between(-64_800, 64_800))
                .as((second, nano, offset) ->
                        Instant.ofEpochSecond(second, nano).atOffset(ZoneOffset.ofTotalSeconds(offset)))
                .map(time -> new Times(time.toLocalDate(), time.toLocalDateTime(), time, time.toInstant()));
        return Combinators.combine(
                        texts,
                        Arbitraries.of(true, false).injectNull(0.3),
                        Arbitraries.of(DayOfWeek.class).injectNull(0.3),
                        Arbitraries.longs().map(bits -> new UUID(bits, ~bits)),
                        numbers.injectNull(0.1),
                        times.injectNull(0.1),
                        texts.set().ofMaxSize(3).injectNull(0.2).list().ofMaxSize(3))
                .as(Line::new)
                .injectNull(0.1)
                .list()
                .ofMaxSize(3);
    }

    public static class Bean {
        public static String shared = "static";
        public transient String passing = "transient";
        public String zone = "public field";
        public String guarded = "has a hidden getter";
        private final String secret = "private";
        private final boolean active = true;
        private final String title = "field";

        public boolean isActive() {
            return active && !secret.isEmpty();
        }

        public String getTitle() {
            return title + " through its getter";
        }

        String getGuarded() {
            return guarded;
        }
    }

    public static class Derived extends Bean {
        public int extra = 1;
    }

    public enum Size {
        SMALL {
            @Override
            public String toString() {
                return "s";
            }
        }
    }

    public record Nothing() {}

    public record Sized(Size size, Nothing nothing) {}

    @Test
    void writesBeansPagesAndSimpleValues() {
        assertSameAsJsonb(new Bean(), Bean.class);
        assertSameAsJsonb(new Sized(Size.SMALL, new Nothing()), Sized.class);
        assertSameAsJsonb(
                new PagedResult<>(List.of(new Bean()), 7), Types.parameterized(PagedResult.class, Bean.class));
        assertSameAsJsonb("a \"text\"", String.class);
        assertSameAsJsonb(7L, long.class);
    }

    @JsonbAnnotation
    @JsonbTransient
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Secret {}

    public record Account(String name, @Secret String password) {}

    @JsonbPropertyOrder({"b", "a"})
    public interface Ordered {}

    public record Pair(int a, int b) implements Ordered {}

    public record Tree(List<Tree> children) {}

    public record Holder(Bean bean) {}

    public record Computed(int count) {
        public boolean isEmpty() {
            return count == 0;
        }
    }

    public record Real(double value) {}

    static Stream<Object> notPlain() {
        return Stream.of(
                new Account("ada", "secret"),
                new Pair(1, 2),
                new Tree(List.of()),
                new Derived(),
                new Holder(new Derived()),
                new Computed(0),
                new Real(Double.NaN));
    }

    @ParameterizedTest
    @MethodSource("notPlain")
    void leavesTheRestToJsonb(Object value) {
        assertThat(OUTPUT.plainText(value, value.getClass())).isEmpty();
    }

    @Test
    void leavesAValueOfAnotherTypeToJsonb() {
        assertThat(OUTPUT.plainText(Arrays.asList("a", 1), Types.parameterized(List.class, String.class)))
                .isEmpty();
    }

    @Test
    void leavesAllToJsonbThatIsConfigured() {
        var formatting = new JsonFixture(new JsonbConfig().withFormatting(true), Map.of());
        var quoting = new JsonFixture(new JsonbConfig(), Map.of("autoapi.json.longs", "string"));
        assertThat(formatting.setup.output().plainText(new Bean(), Bean.class)).isEmpty();
        assertThat(quoting.write(7L, long.class)).isEqualTo("\"7\"");
    }

    public record Failing(String value) {
        @Override
        public String value() {
            throw new IllegalArgumentException("broken");
        }
    }

    @Test
    void wrapsAGettersFailureAsJsonbDoes() {
        assertThatThrownBy(() -> OUTPUT.text(new Failing(""), Failing.class))
                .isInstanceOf(JsonbException.class)
                .hasRootCauseMessage("broken");
        assertThatThrownBy(() -> OUTPUT.jsonbText(new Failing(""), Failing.class))
                .isInstanceOf(JsonbException.class)
                .hasRootCauseMessage("broken");
    }

    private static void assertSameAsJsonb(Object value, Type type) {
        assertThat(OUTPUT.plainText(value, type)).contains(OUTPUT.jsonbText(value, type));
    }
}
