package dev.autoapi.tck.module.host;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;

/** Keeps what hooks did, and logs it for what happens after the last request. */
@ApplicationScoped
public class Journal {

    private final List<String> entries = new CopyOnWriteArrayList<>();

    public void note(String entry) {
        entries.add(entry);
        Logger.getLogger("journal").info("Journal: " + entry + ".");
    }

    public List<String> entries() {
        return List.copyOf(entries);
    }
}
