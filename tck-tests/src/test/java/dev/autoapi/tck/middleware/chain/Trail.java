package dev.autoapi.tck.middleware.chain;

import dev.autoapi.AuditEvent;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import java.util.logging.Logger;

@Dependent
public class Trail {

    void now(@Observes AuditEvent call) {
        String id = call.correlationId().orElse("without id");
        if (id.equals("break-the-trail")) {
            throw new IllegalStateException("The trail is full");
        }
        Logger.getLogger("trail")
                .info("Audit " + id + ": " + call.action().method().getName() + " by '" + call.caller() + "' "
                        + call.outcome() + " " + call.arguments() + " "
                        + call.failure().map(Throwable::getMessage).orElse("-") + " in "
                        + call.duration().toMillis() + " ms");
    }

    void later(@ObservesAsync AuditEvent call) {
        Logger.getLogger("trail").info("Audit later " + call.correlationId().orElse(""));
    }
}
