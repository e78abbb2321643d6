package dev.autoapi.embedded;

import dev.autoapi.embedded.internal.ContainerOwner;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The class loader of one application, and its identity when several run in one JVM. As the Servlet specification
 * advises, the application's own classes come first, except for the platform's.
 */
final class ApplicationLoader extends URLClassLoader implements ContainerOwner {

    static {
        registerAsParallelCapable();
    }

    private static final List<String> PLATFORM = List.of("java.", "javax.", "jakarta.", "org.eclipse.microprofile.");

    private final String containerId = "autoapi-" + UUID.randomUUID();

    ApplicationLoader(List<Path> classPath, ClassLoader parent) {
        super("autoapi-embedded", classPath.stream().map(Archive::url).toArray(URL[]::new), parent);
    }

    @Override
    public String containerId() {
        return containerId;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            boolean own = PLATFORM.stream().noneMatch(name::startsWith)
                    && findResource(name.replace('.', '/') + ".class") != null;
            return own ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }
}
