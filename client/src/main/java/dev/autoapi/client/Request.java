package dev.autoapi.client;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request that is ready to be sent.
 *
 * @param target the path from the context root and the query, both encoded
 */
record Request(
        String verb,
        String target,
        List<Map.Entry<String, String>> headers,
        @Nullable Body body) {

    /** Leaves out the query, since this goes into messages and logs. */
    @Override
    public String toString() {
        return verb + " " + target.split("\\?", 2)[0];
    }
}
