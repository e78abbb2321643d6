package dev.autoapi.tck.middleware.mistaken;

import dev.autoapi.Middleware;
import dev.autoapi.RemoteService;
import dev.autoapi.Wraps;
import java.time.Clock;
import java.util.concurrent.CompletionStage;

public final class Mistakes {

    @RemoteService
    public static class PlainAppService {
        public void ping() {}
    }

    public static class Unscoped implements Middleware {
        @Override
        public CompletionStage<?> invoke(Call call) {
            return call.proceed();
        }
    }

    @Wraps
    public static class Shapeless {
        public void invoke(Middleware.Call call) {}
    }

    @Wraps
    public static class Needy {
        public CompletionStage<?> invoke(Middleware.Call call, Clock clock) {
            return call.proceed();
        }
    }
}
