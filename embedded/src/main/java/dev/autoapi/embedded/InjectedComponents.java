package dev.autoapi.embedded;

import io.undertow.servlet.api.ClassIntrospecter;
import io.undertow.servlet.api.InstanceFactory;
import io.undertow.servlet.api.InstanceHandle;
import io.undertow.servlet.util.DefaultClassIntrospector;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Unmanaged;
import jakarta.enterprise.inject.spi.Unmanaged.UnmanagedInstance;

/** Makes servlets, filters and listeners through CDI, so that they can inject beans. */
record InjectedComponents(BeanManager beans) implements ClassIntrospecter {

    @Override
    public <T> InstanceFactory<T> createInstanceFactory(Class<T> type) throws NoSuchMethodException {
        if (type.getName().startsWith("io.undertow.")) {
            return DefaultClassIntrospector.INSTANCE.createInstanceFactory(type);
        }
        return injecting(type);
    }

    <T> InstanceFactory<T> injecting(Class<T> type) {
        var unmanaged = new Unmanaged<>(beans, type);
        return () -> new Handle<>(unmanaged.newInstance().produce().inject().postConstruct());
    }

    private record Handle<T>(UnmanagedInstance<T> instance) implements InstanceHandle<T> {

        @Override
        public T getInstance() {
            return instance.get();
        }

        @Override
        public void release() {
            instance.preDestroy().dispose();
        }
    }
}
