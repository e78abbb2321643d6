package dev.autoapi.embedded;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * What an application is made of.
 *
 * @param archives where its classes are looked for
 * @param ownClassPath what its class loader adds to the caller's
 * @param webRoot where its static files are
 */
record Contents(
        List<Archive> archives,
        List<Path> ownClassPath,
        @Nullable Path webRoot) {

    /** The folders on the class path, and the JARs on it that have a {@code beans.xml} and are not the runtime's. */
    static Contents ofClassPath() {
        List<Archive> archives = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> Files.isDirectory(path) || (Files.exists(path) && isJar(path)))
                .map(path ->
                        Files.isDirectory(path) ? Archive.application(path, Optional.empty()) : Archive.library(path))
                .filter(archive -> Files.isDirectory(archive.root()) || isUsersBeanArchive(archive))
                .toList();
        return new Contents(archives, List.of(), null);
    }

    static Contents ofPackages(List<Class<?>> members) {
        List<Archive> archives = members.stream()
                .map(Contents::home)
                .distinct()
                .map(root -> Archive.application(root, Optional.empty()).within(foldersIn(root, members)))
                .toList();
        return new Contents(archives, List.of(), null);
    }

    static Contents ofWar(Path war, Teardown teardown) {
        if (!Files.exists(war)) {
            throw new IllegalArgumentException("There is no WAR file or folder at " + war.toAbsolutePath() + ".");
        }
        try {
            Path root = Files.isDirectory(war) ? war : unpack(war, teardown);
            var archives = new ArrayList<Archive>();
            Path classes = root.resolve("WEB-INF/classes");
            if (Files.isDirectory(classes)) {
                Optional<Path> beansXml = Optional.of(root.resolve("WEB-INF/beans.xml"));
                archives.add(Archive.application(classes, beansXml.filter(Files::exists)));
            }
            Path lib = root.resolve("WEB-INF/lib");
            if (Files.isDirectory(lib)) {
                try (Stream<Path> jars = Files.list(lib)) {
                    jars.filter(Contents::isJar).sorted().map(Archive::library).forEach(archives::add);
                }
            }
            return new Contents(archives, archives.stream().map(Archive::root).toList(), root);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + war + " as a WAR.", e);
        }
    }

    /** Loads every class that can be loaded. As on a server, one that needs an absent library is passed over. */
    List<Class<?>> load(ClassLoader loader) {
        var classes = new ArrayList<Class<?>>();
        for (Archive archive : archives) {
            for (String name : archive.classNames()) {
                try {
                    classes.add(Class.forName(name, false, loader));
                } catch (ClassNotFoundException | LinkageError e) {
                    System.getLogger(EmbeddedServer.class.getName())
                            .log(System.Logger.Level.DEBUG, "Passing over {0}: {1}", name, e);
                }
            }
        }
        return classes;
    }

    private static boolean isJar(Path path) {
        return path.toString().endsWith(".jar");
    }

    private static boolean isUsersBeanArchive(Archive archive) {
        List<String> runtime = List.of("org/jboss/weld/", "org/jboss/resteasy/", "io/smallrye/config/");
        return archive.beansXml() != null && archive.within(runtime).entries().isEmpty();
    }

    private static List<String> foldersIn(Path root, List<Class<?>> members) {
        return members.stream()
                .filter(member -> home(member).equals(root))
                .map(member -> member.getPackageName().replace('.', '/'))
                .map(folder -> folder.isEmpty() ? "" : folder + "/")
                .toList();
    }

    private static Path home(Class<?> member) {
        var source = member.getProtectionDomain().getCodeSource();
        if (source == null) {
            throw new IllegalArgumentException(member.getName() + " is not in a folder or JAR of the application.");
        }
        try {
            return Path.of(source.getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("Cannot find the folder or JAR of " + member.getName() + ".", e);
        }
    }

    private static Path unpack(Path war, Teardown teardown) throws IOException {
        Path folder = Files.createTempDirectory("autoapi-war");
        teardown.add(() -> delete(folder));
        try (var zip = new ZipFile(war.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Path target = folder.resolve(entry.getName()).normalize();
                if (!target.startsWith(folder)) {
                    throw new IOException("The entry " + entry + " points outside the archive.");
                }
                Files.createDirectories(target.getParent());
                Files.copy(zip.getInputStream(entry), target);
            }
        }
        return folder;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
