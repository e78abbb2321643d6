package dev.autoapi.sample.catalog;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;

/** Passes each committed change on to whoever is listening. */
@ApplicationScoped
class BookFeed {

    // AutoAPI's subscribers never block, so the thread that publishes can deliver too.
    private final SubmissionPublisher<BookChange> changes =
            new SubmissionPublisher<>(Runnable::run, Flow.defaultBufferSize());

    Flow.Publisher<BookChange> changes() {
        return changes;
    }

    /** A listener who is a whole buffer behind misses changes, rather than holding up an editor. */
    void publish(@Observes(during = TransactionPhase.AFTER_SUCCESS) BookChange change) {
        changes.offer(change, (listener, missed) -> false);
    }

    @PreDestroy
    void close() {
        changes.close();
    }
}
