package dev.autoapi.tck.harness;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Finds the build's folders from where classes were loaded. */
final class ClassPath {

    /** This module's {@code target} folder. */
    static final Path BUILD = home(ClassPath.class).getParent();

    /** This module's {@code src/test} folder. */
    static final Path SOURCES = BUILD.resolveSibling("src/test");

    private ClassPath() {}

    /** Returns the folder or JAR that holds a class. */
    static Path home(Class<?> member) {
        try {
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
