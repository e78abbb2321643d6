package dev.autoapi.internal.text;

import dev.autoapi.internal.types.Shape;
import dev.autoapi.internal.values.Filling;
import dev.autoapi.internal.values.Reading;
import dev.autoapi.internal.values.ScalarParser;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a map from {@code tags[colour]=red} or {@code tags.colour=red}. Keys keep their letter case. */
final class MapFields implements FieldReader {

    private final Filling filling;
    private final ScalarParser keys;
    private final FieldReader values;

    MapFields(Shape.Dictionary shape, ScalarParser keys, FieldReader values) {
        this.filling = new Filling(shape.type());
        this.keys = keys;
        this.values = values;
    }

    @Override
    public Object read(Fields fields, Reading reading) {
        Map<Object, @Nullable Object> entries = filling.newEntries();
        fields.steps().forEach((key, sent) -> {
            reading.enterKey(key);
            Object parsedKey = keys.parse(key, reading);
            Object value = values.read(sent, reading);
            if (value != null) {
                filling.put(entries, parsedKey, value, reading);
            }
            reading.leave();
        });
        return entries;
    }
}
