package dev.autoapi.internal.json;

import dev.autoapi.internal.settings.Spelling;
import dev.autoapi.internal.types.Direction;
import dev.autoapi.internal.types.ObjectShape;
import dev.autoapi.internal.types.Property;
import dev.autoapi.internal.types.Shape;
import dev.autoapi.internal.values.Assembly;
import dev.autoapi.internal.values.Names;
import dev.autoapi.internal.values.Reading;
import jakarta.json.JsonValue.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a record or a bean. */
final class ObjectReader implements ValueReader {

    private final ObjectShape shape;
    private final boolean refusesUnknown;
    private final Assembly assembly;
    private final ValueReader[] readers;
    private final @Nullable String[] defaults;

    // The settable properties, then the type keys, then the read-only properties, which callers may send back.
    private final List<String> known = new ArrayList<>();
    private final Names names;

    ObjectReader(ObjectShape shape, boolean refusesUnknown) {
        this.shape = shape;
        this.refusesUnknown = refusesUnknown;
        this.assembly = new Assembly(shape);
        this.readers = new ValueReader[assembly.properties().size()];
        this.defaults = new String[readers.length];
        assembly.properties().forEach(property -> known.add(property.name()));
        known.addAll(shape.tags().keySet());
        shape.properties(Direction.OUT).forEach(property -> known.add(property.name()));
        this.names = new Names(known);
    }

    /** Completes the reader once it is registered, so that its properties can lead back to it. */
    void link(JsonInput input) {
        for (int i = 0; i < readers.length; i++) {
            Property property = assembly.properties().get(i);
            readers[i] = input.reader(property.shape());
            if (property.defaultValue() != null) {
                String quoted = input.quote(property.defaultValue());
                defaults[i] = property.shape().onTheWire() instanceof Shape.Sequence ? "[" + quoted + "]" : quoted;
            }
        }
    }

    @Override
    public @Nullable Object read(JsonCursor json, Reading reading) {
        if (json.peek() != ValueType.OBJECT) {
            return ValueReader.nullOr("expected an object", json, reading);
        }
        int errorsBefore = reading.errorCount();
        @Nullable Object[] slots = assembly.slots();
        Set<String> others = null;
        reading.countObject();
        json.open();
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            int index = names.indexOf(key);
            reading.enter(key);
            if (index < 0 || index >= slots.length) {
                others = others == null ? new HashSet<>() : others;
                if (others.add(index < 0 ? key : known.get(index))) {
                    readOther(key, index, json, reading);
                } else {
                    refuse(Reading.REPEATED, json, reading);
                }
            } else if (Assembly.isAbsent(slots[index])) {
                slots[index] = readers[index].read(json, reading);
            } else {
                slots[index] = refuse(Reading.REPEATED, json, reading);
            }
            reading.leave();
        }
        fillDefaults(slots, reading);
        return assembly.build(slots, reading, errorsBefore);
    }

    private void readOther(String key, int index, JsonCursor json, Reading reading) {
        String alias = index < 0 ? null : shape.tags().get(known.get(index));
        if (index == Names.AMBIGUOUS) {
            refuse(names.ambiguity(key), json, reading);
        } else if (index == Names.UNKNOWN && refusesUnknown) {
            String hint = Spelling.nearest(Reading.shortened(key), known.subList(0, readers.length))
                    .map(nearest -> "; the nearest is " + nearest)
                    .orElse("");
            refuse("is not a known property" + hint, json, reading);
        } else if (alias == null) {
            json.skip();
        } else if (json.peek() != ValueType.STRING) {
            refuse("expected " + alias, json, reading);
        } else if (!json.scalar(ValueType.STRING).equalsIgnoreCase(alias)) {
            reading.fail("expected " + alias);
        }
    }

    private void fillDefaults(@Nullable Object[] slots, Reading reading) {
        for (int i = 0; i < slots.length; i++) {
            String standIn = defaults[i];
            if (standIn != null && Assembly.isAbsent(slots[i])) {
                reading.enter(known.get(i));
                slots[i] = readers[i].read(new JsonCursor(standIn, 1), reading);
                reading.leave();
            }
        }
    }

    private static Object refuse(String message, JsonCursor json, Reading reading) {
        json.skip();
        return reading.fail(message);
    }
}
