package dev.autoapi.tck.stress.shop;

import dev.autoapi.Caller;
import dev.autoapi.FileContent;
import dev.autoapi.RemoteService;
import dev.autoapi.tck.results.plain.Noise;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.stream.Stream;

/** Files, streams and feeds. Each of them, and each instance of this service, is held until it is released. */
@RemoteService
public class TransferAppService {

    @Inject
    Caller caller;

    @Inject
    Holdings holdings;

    @Inject
    Clock clock;

    private Runnable releaseInstance;

    @PostConstruct
    void created() {
        releaseInstance = holdings.hold("a service instance");
    }

    @PreDestroy
    void destroyed() {
        releaseInstance.run();
    }

    public String addFile(FileContent file) throws IOException {
        return caller.name() + " " + Noise.digest(file.stream());
    }

    public FileContent getFile(String ticket, long size) {
        Runnable release = holdings.hold(ticket);
        var content = new Noise(size) {
            @Override
            public void close() {
                release.run();
            }
        };
        return FileContent.of("noise.bin", "application/octet-stream", content, size);
    }

    /** The file comes when a hasty caller has already left. The clock has fewer threads than callers stall. */
    public CompletionStage<FileContent> getLateFile(String ticket, long size) {
        return clock.after(100).thenApply(done -> getFile(ticket, size));
    }

    /** Asks who is calling while the answer is being written. */
    public Stream<String> getLines(String ticket, int count, int width) {
        return Stream.generate(() -> caller.name() + " ".repeat(width))
                .limit(count)
                .onClose(holdings.hold(ticket));
    }

    public Flow.Publisher<String> getFeed(String ticket, int count, int width) {
        String item = caller.name() + " ".repeat(width);
        return subscriber -> {
            Runnable release = holdings.hold(ticket);
            subscriber.onSubscribe(new Flow.Subscription() {
                private int sent;

                @Override
                public void request(long wanted) {
                    if (sent++ < count) {
                        subscriber.onNext(item);
                    } else {
                        release.run();
                        subscriber.onComplete();
                    }
                }

                @Override
                public void cancel() {
                    release.run();
                }
            });
        };
    }

    public Flow.Publisher<String> getSilence(String ticket) {
        return subscriber -> {
            Runnable release = holdings.hold(ticket);
            subscriber.onSubscribe(new Flow.Subscription() {
                @Override
                public void request(long wanted) {}

                @Override
                public void cancel() {
                    release.run();
                }
            });
        };
    }
}
