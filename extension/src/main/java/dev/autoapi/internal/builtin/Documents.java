package dev.autoapi.internal.builtin;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Makes each document at its first request, so that a deployment does not pay for those that nobody reads. */
public final class Documents {
    private final Map<Object, Document> made = new ConcurrentHashMap<>();

    /** The key must come from a bounded set, never straight from a request. */
    public Document get(Object key, Supplier<Document> maker) {
        return made.computeIfAbsent(key, absent -> maker.get());
    }
}
