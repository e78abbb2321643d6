package dev.autoapi.tck.middleware.chain;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.autoapi.BusinessException;
import dev.autoapi.Middleware;
import dev.autoapi.Wraps;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

public final class Layers {

    @RequestScoped
    public static class Visit {
        private final List<String> steps = new ArrayList<>();

        public List<String> steps() {
            return steps;
        }
    }

    @Dependent
    @Named("ticket")
    public static class Ticket {
        String id = "";

        @PreDestroy
        void tear() {
            Logger.getLogger("ticket").info("The ticket of " + id + " is torn.");
        }
    }

    /** Does what the request's {@code X-Do} header says. */
    @ApplicationScoped
    public static class Actor implements Middleware {
        @Override
        public CompletionStage<?> invoke(Call call) {
            return switch (requireNonNullElse(call.request().getHeaderString("X-Do"), "")) {
                case "describe" ->
                    call.proceed()
                            .thenApply(result ->
                                    call.action() + " " + call.caller().name() + " " + call.pathValues() + " "
                                            + call.arguments() + " " + result);
                case "answer" -> completedFuture("early");
                case "answer later" ->
                    CompletableFuture.supplyAsync(
                            () -> "early", CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS));
                case "respond" ->
                    completedFuture(
                            Response.status(429).header("Retry-After", "7").build());
                case "throw" -> throw new BusinessException("Actor:No", "Not now.");
                case "recover" ->
                    call.proceed().exceptionally(failure -> failure.getClass().getSimpleName());
                case "proceed twice" -> call.proceed().thenCompose(first -> call.proceed());
                case "proceed elsewhere" -> completedFuture(0).thenComposeAsync(zero -> call.proceed());
                case "return null" -> null;
                case "split a header" -> {
                    call.addResponseHeader("X-Note", "a\r\nX-Forged: b");
                    yield call.proceed();
                }
                default -> call.proceed();
            };
        }
    }

    @Wraps
    @Priority(1000)
    public static class Outer {
        public CompletionStage<?> invoke(Middleware.Call call, Visit visit, @Named("ticket") Ticket ticket) {
            visit.steps().add("Outer" + ticket.id);
            ticket.id = call.correlationId().orElseThrow();
            return call.proceed().whenComplete((result, failure) -> call.addResponseHeader("X-Way-Out", "Outer"));
        }
    }

    @Wraps
    @Priority(2000)
    static class Inner {
        public CompletionStage<?> invoke(Middleware.Call call, Visit visit) {
            visit.steps().add("Inner");
            return call.proceed().whenComplete((result, failure) -> call.addResponseHeader("X-Way-Out", "Inner"));
        }
    }

    @Dependent
    @Guarded
    @Priority(3000)
    public static class Gate implements Middleware {
        @Override
        public CompletionStage<?> invoke(Call call) {
            return completedFuture("shut");
        }
    }

    @Wraps(modules = {"polls", "Removed"})
    @Priority(4000)
    public static class ForPolls implements Middleware {
        @Override
        public CompletionStage<?> invoke(Call call) {
            return call.proceed();
        }
    }
}
