package dev.autoapi.tck.harness;

import dev.autoapi.RemoteService;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;

/** The test class path without the tests and the extension, so that an embedded WAR has only what it brings. */
final class PlatformLoader extends ClassLoader {

    private final List<String> hidden = Stream.of(PlatformLoader.class, RemoteService.class)
            .map(member ->
                    member.getProtectionDomain().getCodeSource().getLocation().getPath())
            .toList();

    PlatformLoader() {
        super(PlatformLoader.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("dev.autoapi.") && !name.startsWith("dev.autoapi.embedded.")) {
            throw new ClassNotFoundException(name + " is not in the WAR");
        }
        return super.loadClass(name, resolve);
    }

    @Override
    public URL getResource(String name) {
        return resources(name).findFirst().orElse(null);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> all = Collections.list(super.getResources(name));
        all.removeIf(url -> hidden.stream().anyMatch(url.toString()::contains));
        return Collections.enumeration(all);
    }
}
