package dev.autoapi.internal.values;

import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.types.Containers;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills the arrays, collections or maps of one type. */
@SuppressWarnings("unchecked") // Each value was read as the container's element type.
public final class Filling {

    private final @Nullable Class<?> arrayComponent;
    private final Supplier<Object> factory;

    public Filling(Type type) {
        this.arrayComponent = Types.raw(type).getComponentType();
        this.factory = arrayComponent != null
                ? ArrayList::new
                : Containers.factory(type).orElseThrow();
    }

    public Collection<@Nullable Object> newItems() {
        return (Collection<@Nullable Object>) factory.get();
    }

    /** Adds an item. In a list, one that failed leaves a gap, so that those after it keep their indexes. */
    public void add(Collection<@Nullable Object> items, @Nullable Object item, Reading reading) {
        try {
            if (!Reading.failed(item)) {
                items.add(item);
            } else if (items instanceof List) {
                items.add(null);
            }
        } catch (RuntimeException refused) {
            refuse(item, refused, reading);
        }
    }

    /** Returns the items as the type that was asked for. */
    public Object finish(Collection<@Nullable Object> items) {
        if (arrayComponent == null) {
            return items;
        }
        Object array = Array.newInstance(arrayComponent, items.size());
        int index = 0;
        for (Object item : items) {
            if (item != null) {
                Array.set(array, index, item);
            }
            index++;
        }
        return array;
    }

    public Map<Object, @Nullable Object> newEntries() {
        return (Map<Object, @Nullable Object>) factory.get();
    }

    /** Adds an entry. Two spellings of one key, such as {@code 1} and {@code 01}, are a repeat. */
    public void put(Map<Object, @Nullable Object> entries, Object key, @Nullable Object value, Reading reading) {
        if (Reading.failed(key) || Reading.failed(value)) {
            return;
        }
        int size = entries.size();
        try {
            entries.put(key, value);
        } catch (RuntimeException refused) {
            refuse(value, refused, reading);
            return;
        }
        if (entries.size() == size) {
            reading.fail(Reading.REPEATED);
        }
    }

    private static void refuse(@Nullable Object value, RuntimeException refused, Reading reading) {
        if (value == null) {
            reading.fail("must not be null");
        } else if (!Reading.failed(value)) {
            reading.rejected(refused);
        }
    }
}
