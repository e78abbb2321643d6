package dev.autoapi.embedded;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** Reads the arguments of {@link EmbeddedServer#main}. */
final class CommandLine {

    private static final String USAGE =
            "Usage: java -cp ... " + EmbeddedServer.class.getName() + " [--port NUMBER] [WAR file or folder]";

    private CommandLine() {}

    static EmbeddedServer.Builder parse(String... arguments) {
        EmbeddedServer.Builder builder = EmbeddedServer.builder().port(8080);
        boolean hasWar = false;
        for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.equals("--port")) {
                builder.port(port(words.hasNext() ? words.next() : ""));
            } else if (word.startsWith("--port=")) {
                builder.port(port(word.substring(word.indexOf('=') + 1)));
            } else if (word.startsWith("-") || hasWar) {
                throw new IllegalArgumentException("Unexpected argument \"" + word + "\".\n" + USAGE);
            } else {
                builder.war(Path.of(word));
                hasWar = true;
            }
        }
        return builder;
    }

    private static int port(String text) {
        if (!text.matches("[0-9]{1,5}")) {
            throw new IllegalArgumentException("--port needs a number, not \"" + text + "\".\n" + USAGE);
        }
        return Integer.parseInt(text);
    }
}
