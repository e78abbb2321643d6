package dev.autoapi.tck.manual.snippets;

import dev.autoapi.AuditEvent;
import dev.autoapi.Middleware;
import dev.autoapi.ModuleStartup;
import dev.autoapi.Wraps;
import dev.autoapi.model.ApiBuilder;
import dev.autoapi.model.ApiSetup;
import dev.autoapi.model.ServiceModel;
import dev.autoapi.tck.recipes.rules.Audited.AuditFilter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** The pages on the model, middleware and modules. */
class ExtensionSnippets {

    interface LegacyBookService {}

    interface PriceCalculator {}

    interface Allowance {
        boolean take(String caller);
    }

    interface Trail {
        void add(String caller, String action, AuditEvent.Outcome outcome, Duration duration);
    }

    interface Ratings {
        void recount();
    }

    Trail trail;

    @Dependent
    public class ShopApi implements ApiSetup {
        @Override
        public void configure(ApiBuilder api) {
            api.inPackage("com.shop.admin").root("shop/admin").filter(AuditFilter.class);
            api.type(LegacyBookService.class).style(ServiceModel.Style.RPC);
            api.type(PriceCalculator.class).method("quote").verb("GET");
        }
    }

    @ApplicationScoped
    public class Timing implements Middleware {
        public CompletionStage<?> invoke(Call call) {
            long start = System.nanoTime();
            return call.proceed()
                    .whenComplete((result, failure) ->
                            call.addResponseHeader("Server-Timing", "call;dur=" + (System.nanoTime() - start) / 1e6));
        }
    }

    @Wraps
    public class Quota {
        public CompletionStage<?> invoke(Middleware.Call call, Allowance allowance) {
            if (!allowance.take(call.caller().name())) {
                return CompletableFuture.completedFuture(
                        Response.status(429).header("Retry-After", "60").build());
            }
            return call.proceed();
        }
    }

    void record(@ObservesAsync AuditEvent call) {
        trail.add(call.caller(), call.action().toString(), call.outcome(), call.duration());
    }

    @ApplicationScoped
    public class ReviewsStartup implements ModuleStartup {
        @Inject
        Ratings ratings;

        @Override
        public void start(Context module) {
            module.executor().scheduleWithFixedDelay(ratings::recount, 0, 1, TimeUnit.HOURS);
        }
    }
}
