package dev.autoapi.internal.types;

import java.lang.reflect.Constructor;

/** Makes the adapters and deserializers that the user's annotations name. */
public interface Instantiator {

    /** Calls the constructor without parameters, and injects nothing. */
    Instantiator CONSTRUCTED = new Instantiator() {
        @Override
        public <T> T create(Class<T> type) {
            try {
                Constructor<T> constructor = type.getDeclaredConstructor();
                constructor.trySetAccessible();
                return constructor.newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(type.getName() + " needs a constructor without parameters.", e);
            }
        }
    };

    <T> T create(Class<T> type);
}
