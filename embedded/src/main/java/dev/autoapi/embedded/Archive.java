package dev.autoapi.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A folder or JAR of classes.
 *
 * @param entries the paths of its files, with forward slashes
 * @param beansXml its CDI descriptor, if it has one
 * @param holdsBeans whether CDI looks at it
 */
record Archive(Path root, List<String> entries, @Nullable URL beansXml, boolean holdsBeans) {

    private static final String BEANS_XML = "META-INF/beans.xml";
    private static final String EXTENSIONS = "META-INF/services/jakarta.enterprise.inject.spi.Extension";
    private static final String CLASS = ".class";

    /** Reads a library. By CDI's rule, one with an extension and no {@code beans.xml} holds no beans. */
    static Archive library(Path root) {
        try {
            List<String> entries = list(root);
            URL beansXml = entries.contains(BEANS_XML) ? locate(root, BEANS_XML) : null;
            return new Archive(root, entries, beansXml, beansXml != null || !entries.contains(EXTENSIONS));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + root, e);
        }
    }

    /** Reads the application's own classes, where CDI always looks. */
    static Archive application(Path root, Optional<Path> webBeansXml) {
        Archive read = library(root);
        return new Archive(root, read.entries, webBeansXml.map(Archive::url).orElse(read.beansXml), true);
    }

    static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keeps only the files under these folders. */
    Archive within(List<String> folders) {
        List<String> kept = entries.stream()
                .filter(entry -> folders.stream().anyMatch(entry::startsWith))
                .toList();
        return new Archive(root, kept, beansXml, holdsBeans);
    }

    List<String> classNames() {
        // No class name has a hyphen, which rules out META-INF, module-info and package-info.
        return entries.stream()
                .filter(entry -> entry.endsWith(CLASS) && !entry.contains("-"))
                .map(entry ->
                        entry.substring(0, entry.length() - CLASS.length()).replace('/', '.'))
                .toList();
    }

    private static URL locate(Path root, String entry) throws IOException {
        return Files.isDirectory(root)
                ? url(root.resolve(entry))
                : URI.create("jar:" + root.toUri() + "!/" + entry).toURL();
    }

    private static List<String> list(Path root) throws IOException {
        if (Files.isDirectory(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                return files.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace('\\', '/'))
                        .sorted()
                        .toList();
            }
        }
        try (var zip = new ZipFile(root.toFile())) {
            return zip.stream().map(ZipEntry::getName).sorted().toList();
        }
    }
}
