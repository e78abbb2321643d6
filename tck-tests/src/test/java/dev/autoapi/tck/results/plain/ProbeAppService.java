package dev.autoapi.tck.results.plain;

import dev.autoapi.RemoteService;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;

@RemoteService
public class ProbeAppService {

    @Inject
    Diary diary;

    public List<String> getNotes(String ticket) {
        return diary.notes(ticket);
    }

    /** Opens the gate on a thread that belongs to no request and no application. */
    public void open(String ticket) {
        var gate = diary.gate(ticket);
        ForkJoinPool.commonPool().execute(() -> gate.complete(null));
    }

    /** Opens the gate inside this request, as the sender of a message ends another caller's long poll. */
    public void openHere(String ticket) {
        diary.gate(ticket).complete(null);
    }

    /** Lists the temporary files of uploads. Linux shows one that is open and already unlinked only under /proc. */
    public List<String> getUploads() {
        List<String> names = new ArrayList<>(List.of(new File(System.getProperty("java.io.tmpdir")).list()));
        File descriptors = new File("/proc/self/fd");
        for (File descriptor : descriptors.exists() ? descriptors.listFiles() : new File[0]) {
            try {
                names.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (IOException closedMeanwhile) {
                names.add("");
            }
        }
        return names.stream()
                .filter(name -> name.matches(".*autoapi-\\d+\\.upload.*"))
                .toList();
    }

    public long getHeap() {
        return Runtime.getRuntime().maxMemory();
    }
}
