package dev.autoapi.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A Markdown table that is printed and saved row by row. */
final class Report {

    private final Path file;
    private final List<String> lines = new ArrayList<>();

    Report(String name, String... columns) {
        file = Path.of("target", name + "-" + System.getProperty("tck.server", "jmh") + ".md");
        lines.add("| " + String.join(" | ", columns) + " |");
        lines.add("|---".repeat(columns.length) + "|");
    }

    void add(String format, Object... values) throws IOException {
        lines.add(String.format(Locale.ROOT, format, values));
        Files.write(file, lines);
    }

    void print() {
        System.out.println("\n" + file + "\n" + String.join("\n", lines));
    }

    static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
        double[] sorted = items.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
