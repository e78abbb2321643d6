package dev.autoapi.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Looks into the server that this run started. */
final class ServerProcess {

    private ServerProcess() {}

    static Duration cpuTime() {
        return handle().info().totalCpuDuration().orElseThrow();
    }

    /** Returns how long the server's JIT compilers have worked. */
    static Duration compileTime() throws IOException {
        Matcher nanos = Pattern.compile("java.ci.totalTime=(\\d+)").matcher(jcmd("PerfCounter.print"));
        assertThat(nanos.find()).isTrue();
        return Duration.ofNanos(Long.parseLong(nanos.group(1)));
    }

    /** Returns the size of the objects that survive a full collection, in MiB. */
    static double liveHeap() throws IOException {
        jcmd("GC.run");
        Matcher total = Pattern.compile("Total +\\d+ +(\\d+)").matcher(jcmd("GC.class_histogram"));
        assertThat(total.find()).isTrue();
        return Long.parseLong(total.group(1)) / (double) (1 << 20);
    }

    static String jcmd(String command) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process process = new ProcessBuilder(jcmd, Long.toString(handle().pid()), command).start();
        return process.inputReader().lines().collect(Collectors.joining("\n"));
    }

    private static ProcessHandle handle() {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith("java"))
                .findFirst()
                .orElseThrow();
    }
}
