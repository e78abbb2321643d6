package dev.autoapi.tck.middleware.polls;

import dev.autoapi.Middleware;
import dev.autoapi.RemoteService;
import dev.autoapi.Wraps;
import jakarta.annotation.Priority;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;
import java.util.concurrent.CompletionStage;

/** An active module. */
public final class Polls {

    @RemoteService
    @PermitAll
    public static class VoteAppService {
        public int getCount() {
            return 5;
        }

        public int getSum(int a, int b) {
            return a + b;
        }
    }

    @Dependent
    @Priority(5000)
    public static class Doubling implements Middleware {
        @Override
        public CompletionStage<?> invoke(Call call) {
            return call.proceed().thenApply(count -> 2 * (Integer) count);
        }
    }

    @Wraps(modules = Wraps.EVERYTHING)
    @Priority(Middleware.CORRELATION - 1)
    public static class TraceId implements Middleware {
        @Override
        public CompletionStage<?> invoke(Call call) {
            String trace = call.request().getHeaderString("X-Trace");
            if (trace != null) {
                call.correlationId(trace);
            }
            return call.proceed();
        }
    }
}
