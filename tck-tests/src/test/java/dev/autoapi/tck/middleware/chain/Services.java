package dev.autoapi.tck.middleware.chain;

import dev.autoapi.BusinessException;
import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

public final class Services {

    @RemoteService
    @PermitAll
    public static class EchoAppService {

        @Inject
        Layers.Visit visit;

        public String get(long id, String word) {
            return switch (word) {
                case "refuse" -> throw new BusinessException("Echo:No", "No.");
                case "crash" -> throw new IllegalStateException("crash");
                default -> word;
            };
        }

        public CompletionStage<String> getLater(long id, String word) {
            return CompletableFuture.supplyAsync(
                    () -> get(id, word), CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
        }

        public Optional<String> getNothing() {
            return Optional.empty();
        }

        public List<String> getVisit() {
            return visit.steps();
        }

        @Guarded
        public String getGuarded() {
            return "open";
        }

        @RolesAllowed("editor")
        public String getSecret() {
            return "secret";
        }
    }

    @RemoteService
    @PermitAll
    @Guarded
    public static class VaultAppService {
        public String get() {
            return "open";
        }
    }
}
