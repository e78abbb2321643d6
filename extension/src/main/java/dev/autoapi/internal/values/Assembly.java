package dev.autoapi.internal.values;

import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.types.Direction;
import dev.autoapi.internal.types.ObjectShape;
import dev.autoapi.internal.types.PageFields;
import dev.autoapi.internal.types.Property;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes an object from the values of its properties. It does so even where some of them were unreadable, so that the
 * rest can be validated for the same answer; such an object never reaches a service.
 */
public final class Assembly {

    private static final Object ABSENT = new Object();

    private final Executable creator;
    private final @Nullable Object[] blankArguments;
    private final List<Property> properties;

    // For each property, its place among the creator's parameters, or -1.
    private final int[] positions;

    // For each property, whether its absence is ours to report. Bean Validation reports the rest, in its own words.
    private final boolean[] demanded;

    public Assembly(ObjectShape shape) {
        this.creator = shape.creator().orElseThrow();
        this.properties = shape.properties(Direction.IN);
        this.blankArguments =
                Arrays.stream(creator.getParameterTypes()).map(Blanks::of).toArray();
        this.positions = new int[properties.size()];
        this.demanded = new boolean[properties.size()];
        creator.trySetAccessible();
        List<AnnotatedElement> parameters = List.of(creator.getParameters());
        for (int i = 0; i < positions.length; i++) {
            Property property = properties.get(i);
            positions[i] = parameters.indexOf(property.access());
            demanded[i] = property.required()
                    && (!property.constraints().notNull()
                            || Types.raw(property.shape().type()).isPrimitive());
            if (property.access() instanceof AccessibleObject member) {
                member.trySetAccessible();
            }
        }
    }

    public List<Property> properties() {
        return properties;
    }

    /** Returns one slot per property, each absent. */
    public @Nullable Object[] slots() {
        var slots = new Object[positions.length];
        Arrays.fill(slots, ABSENT);
        return slots;
    }

    @SuppressWarnings("ReferenceEquality")
    public static boolean isAbsent(@Nullable Object slot) {
        return slot == ABSENT;
    }

    /**
     * Returns the object, or {@link Reading#FAILED}.
     *
     * @param errorsBefore how many errors there were before this object was begun
     */
    public Object build(@Nullable Object[] slots, Reading reading, int errorsBefore) {
        @Nullable Object[] arguments = blankArguments.clone();
        for (int i = 0; i < slots.length; i++) {
            if (isAbsent(slots[i]) && demanded[i]) {
                slots[i] = reading.fail(properties.get(i).name(), "is required");
            } else if (positions[i] >= 0 && isUsable(slots[i])) {
                arguments[positions[i]] = slots[i];
            }
        }
        Object instance;
        try {
            instance = creator instanceof Constructor<?> constructor
                    ? constructor.newInstance(arguments)
                    : ((Method) creator).invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            reportMissing(slots, reading);
            return reading.errorCount() > errorsBefore ? Reading.FAILED : reading.rejected(e);
        }
        if (instance instanceof PageFields page) {
            int size = Reading.failed(slots[1]) ? 1 : page.maxResultCount();
            return reading.sortKeys().resolve(new PageFields(page.skipCount(), size, page.sorting()), reading);
        }
        for (int i = 0; i < slots.length; i++) {
            if (positions[i] < 0 && isUsable(slots[i])) {
                set(instance, properties.get(i), slots[i], reading);
            }
        }
        return instance;
    }

    private static boolean isUsable(@Nullable Object slot) {
        return !isAbsent(slot) && !Reading.failed(slot);
    }

    /** A constructor that throws leaves nothing to validate, and a missing value is the likeliest cause. */
    private void reportMissing(@Nullable Object[] slots, Reading reading) {
        for (int i = 0; i < slots.length; i++) {
            if (properties.get(i).constraints().notNull() && (slots[i] == null || isAbsent(slots[i]))) {
                reading.fail(properties.get(i).name(), "is required");
            }
        }
    }

    private static void set(Object instance, Property property, @Nullable Object value, Reading reading) {
        try {
            if (property.access() instanceof Method setter) {
                setter.invoke(instance, value);
            } else {
                ((Field) property.access()).set(instance, value);
            }
        } catch (ReflectiveOperationException e) {
            reading.enter(property.name());
            reading.rejected(e);
            reading.leave();
        }
    }
}
