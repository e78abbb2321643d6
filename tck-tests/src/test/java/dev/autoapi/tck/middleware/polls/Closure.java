package dev.autoapi.tck.middleware.polls;

import dev.autoapi.Middleware;
import dev.autoapi.Wraps;
import java.util.concurrent.CompletionStage;

/** The middleware of a disabled module. */
@Wraps(modules = Wraps.EVERYTHING)
public class Closure implements Middleware {
    @Override
    public CompletionStage<?> invoke(Call call) {
        throw new IllegalStateException("closed");
    }
}
