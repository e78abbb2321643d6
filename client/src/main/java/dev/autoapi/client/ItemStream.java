package dev.autoapi.client;

import jakarta.json.JsonException;
import jakarta.json.stream.JsonParser;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads a JSON array item by item, as it arrives. An array that breaks off fails, and never just ends. */
final class ItemStream extends Spliterators.AbstractSpliterator<@Nullable Object> {
    private final Answer answer;
    private final JsonParser parser;
    private final Function<String, @Nullable Object> reader;
    private boolean opened;
    private boolean ended;

    ItemStream(Answer answer, JsonParser parser, Function<String, @Nullable Object> reader) {
        super(Long.MAX_VALUE, Spliterator.ORDERED);
        this.answer = answer;
        this.parser = parser;
        this.reader = reader;
    }

    /** Returns a stream of the given type. The answer closes with it, or at its end. */
    BaseStream<?, ?> as(Class<?> type) {
        Stream<@Nullable Object> items = StreamSupport.stream(this, false).onClose(answer::close);
        if (type == IntStream.class) {
            return items.mapToInt(Integer.class::cast);
        } else if (type == LongStream.class) {
            return items.mapToLong(Long.class::cast);
        }
        return type == DoubleStream.class ? items.mapToDouble(Double.class::cast) : items;
    }

    @Override
    public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
        String item = ended ? null : next();
        if (item != null) {
            action.accept(reader.apply(item));
        }
        return item != null;
    }

    private @Nullable String next() {
        ended = true;
        try {
            if (!opened && parser.next() != JsonParser.Event.START_ARRAY) {
                throw new JsonException("Expected an array");
            }
            opened = true;
            ended = parser.next() == JsonParser.Event.END_ARRAY;
            return ended ? null : parser.getValue().toString();
        } catch (JsonException | NoSuchElementException e) {
            ended = true;
            throw answer.broken(e);
        } finally {
            if (ended) {
                answer.close();
            }
        }
    }
}
