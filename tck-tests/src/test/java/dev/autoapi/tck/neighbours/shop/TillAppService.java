package dev.autoapi.tck.neighbours.shop;

import dev.autoapi.Middleware;
import dev.autoapi.RemoteService;
import dev.autoapi.tck.neighbours.common.Counter;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletionStage;

@RemoteService
@ApplicationScoped
public class TillAppService extends Counter {

    @ApplicationScoped
    public static class Stamp implements Middleware {
        @Override
        public CompletionStage<?> invoke(Call call) {
            call.addResponseHeader("X-Shop", "yes");
            return call.proceed();
        }
    }
}
