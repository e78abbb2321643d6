package dev.autoapi.tck.description;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.autoapi.BusinessException;
import dev.autoapi.FileContent;
import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import dev.autoapi.client.ApiClient;
import dev.autoapi.client.ApiException;
import dev.autoapi.client.ApiException.FieldError;
import dev.autoapi.tck.description.library.BookAppService;
import dev.autoapi.tck.description.library.Books;
import dev.autoapi.tck.description.library.Desks;
import dev.autoapi.tck.description.library.Dtos.Book;
import dev.autoapi.tck.description.library.Dtos.Delivery;
import dev.autoapi.tck.description.library.Dtos.Filter;
import dev.autoapi.tck.description.library.Dtos.Genre;
import dev.autoapi.tck.description.library.Dtos.Isbn;
import dev.autoapi.tck.description.library.Dtos.Key;
import dev.autoapi.tck.description.library.Dtos.NewBook;
import dev.autoapi.tck.description.library.Dtos.Origin;
import dev.autoapi.tck.description.library.Dtos.Range;
import dev.autoapi.tck.description.library.Dtos.Sales;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.glassfish.jersey.apache.connector.ApacheConnectorProvider;
import org.glassfish.jersey.client.ClientConfig;
import org.glassfish.jersey.client.JerseyClientBuilder;
import org.jboss.resteasy.client.jaxrs.internal.ResteasyClientBuilderImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(JavaClientIT.Implementation.class)
@Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JavaClientIT {
    private static final String AWKWARD = "a b&c=d+e%41?#ü;{x}";
    private static final NewBook VALID = new NewBook("Emma", 1815, null, null, null);
    private static final NewBook INVALID = new NewBook("Emma", 0, null, null, List.of(" "));

    enum Implementation {
        RESTEASY,
        JERSEY
    }

    private final Implementation implementation;
    private final List<ApiClient> opened = new ArrayList<>();
    private final ApiClient client;
    private final BookAppService books;

    JavaClientIT(Implementation implementation) {
        this.implementation = implementation;
        this.client = open(builder());
        this.books = client.proxy(BookAppService.class);
    }

    @AfterEach
    void close() {
        opened.forEach(ApiClient::close);
    }

    @Test
    void valuesComeBackEqual() {
        assertThat(books.echo(Books.specimen())).isEqualTo(Books.specimen());
        assertThat(books.getSales().items()).containsExactly(List.of(new Sales.Item(3)));
        assertThat(books.getSequel(1)).contains(Books.book(2));
        assertThat(books.getSequel(2)).isEmpty();
        assertThat(books.getNothing()).isNull();
        assertThat(books.getCsv()).isEqualTo("a;ü\n");
        try (Response raw = books.getRaw()) {
            assertThat(raw.getStatus() + raw.readEntity(String.class)).isEqualTo("202raw");
        }
    }

    @Test
    void argumentsArriveFromEveryPlace() {
        var filter = new Filter(
                AWKWARD, List.of(Genre.values()), new Range(1, null), Map.of("a.b]", "c"), List.of(new Range(2, 3)));
        var page = new PagedRequest(20, 5, List.of(new PagedRequest.Sort("title", true)));
        var origin = new Origin();
        origin.branch = "north";
        origin.desk = "7";
        origin.floor = 3;

        assertThat(books.getList(filter, page).items().get(0).title()).isEqualTo(filter + " " + page);
        assertThat(books.getByKey(new Key(AWKWARD, "x"))).isEqualTo(AWKWARD + "|x");
        assertThat(books.getAt("east/top row")).isEqualTo("east/top row");
        assertThat(books.getByIsbn(new Isbn("978"), LocalDate.of(2026, 4, 3))).isEqualTo("978 2026-04-03");
        assertThat(books.getOverlap(new Range(1, 2), new Range(3, 4)))
                .isEqualTo(new Range(1, 2) + " " + new Range(3, 4));
        assertThat(books.getOrigin(origin)).isEqualTo("north 7 3");
        assertThat(books.sign(AWKWARD)).isEqualTo(AWKWARD);
        books.updateShelf(1);
    }

    /** Jersey's default connector, {@code HttpURLConnection}, does not know the verb. */
    @Test
    void patchWorks() {
        ApiClient.Builder builder = builder();
        if (implementation == Implementation.JERSEY) {
            builder.jaxRs(new JerseyClientBuilder()
                    .withConfig(new ClientConfig().connectorProvider(new ApacheConnectorProvider())));
        }
        assertThat(open(builder).proxy(BookAppService.class).patch(5, VALID).id())
                .isEqualTo(5);
    }

    @Test
    void filesGoBothWays() throws IOException {
        assertThat(books.updateCover(1, file("Bü\"cher.png"))).isEqualTo("Bü\"cher.png image/png pixels");
        assertThat(books.updateScan(1, "raw", file("ü.png"))).isEqualTo("raw ü.png image/png pixels");
        assertThat(books.deliver(new Delivery("ü", new Range(1, 2), List.of(file("a"), file("b")))))
                .isEqualTo("ü " + new Range(1, 2) + "; a image/png pixels; b image/png pixels");
        try (FileContent cover = books.getCover(1)) {
            assertThat(cover.name() + " " + cover.mediaType()).isEqualTo("Bücher 1.png image/png");
            assertThat(cover.stream()).hasContent("pixels");
        }
    }

    @Test
    void aStageCompletesOrFails() {
        assertThat(books.getLaterAsync(3).toCompletableFuture().join()).isEqualTo(Books.book(3));
        assertThatThrownBy(books.getLaterAsync(404).toCompletableFuture()::join)
                .hasCauseInstanceOf(ApiException.NotFound.class);
    }

    @Test
    void aStreamIsReadAsItComesAndFailsIfItBreaksOff() {
        assertThat(books.getStream(2, false)).containsExactly(Books.book(1), Books.book(2));
        try (Stream<Book> endless = books.getStream(Integer.MAX_VALUE, false)) {
            assertThat(endless.findFirst()).contains(Books.book(1));
        }
        assertThatThrownBy(() -> books.getStream(2000, true).toList()).isInstanceOf(ProcessingException.class);
    }

    @Test
    void eventsArriveUntilTheEndOrTheFailure() throws InterruptedException {
        assertThat(signals(books.getFeed(2, false), 3)).containsExactly(Books.book(1), Books.book(2), "complete");
        assertThat(signals(books.getFeed(1, true), 2)).containsExactly(Books.book(1), "We have closed.");
        assertThat(signals(books.getFeed(-1, false), 1)).containsExactly(Books.book(1));
    }

    @Test
    void errorsAreTyped() {
        assertThat(catchThrowableOfType(ApiException.Invalid.class, () -> books.create(INVALID))
                        .fieldErrors())
                .containsExactlyInAnyOrder(
                        new FieldError("year", "must be greater than or equal to 1"),
                        new FieldError("tags[0]", "must not be blank"));
        BusinessException lent = catchThrowableOfType(BusinessException.class, () -> books.lend(1));
        assertThat(lent).hasMessage("It is lent for 3 days.");
        assertThat(lent.code()).isEqualTo("Library:Lent");
        assertThat(lent.data()).containsEntry("days", new BigDecimal(3));
        assertThatThrownBy(books::getCaller)
                .isInstanceOf(ApiException.Unauthenticated.class)
                .hasMessageContaining("401: ");
        assertThatThrownBy(books::getDisabled).isInstanceOf(ApiException.class);
    }

    @Test
    void theTokenIsTakenAnewForEachCall() {
        var token = new AtomicReference<>(Library.token("ada", "reader"));
        BookAppService signedIn = open(builder().token(token::get)).proxy(BookAppService.class);
        assertThat(signedIn.getCaller()).isEqualTo("ada");
        assertThatThrownBy(() -> signedIn.delete(1)).isInstanceOf(ApiException.Forbidden.class);
        token.set(Library.token("eve", "editor"));
        signedIn.delete(1);
        assertThat(signedIn.getCaller()).isEqualTo("eve");
    }

    @Test
    void requestsAreSignedWithTheirQueriesAndBodies() throws IOException {
        BookAppService signed = open(builder().signAs("partner", Library.SECRET.getBytes(UTF_8)))
                .proxy(BookAppService.class);
        assertThat(signed.getCaller()).isEqualTo("partner");
        assertThat(signed.getByKey(new Key(AWKWARD, "x"))).isEqualTo(AWKWARD + "|x");
        assertThat(signed.getByIsbn(new Isbn(AWKWARD), null)).isEqualTo(AWKWARD + " null");
        assertThat(signed.create(VALID).title()).isEqualTo("Emma");
        assertThat(signed.updateCover(1, file("a"))).isEqualTo("a image/png pixels");
        signed.updateShelf(1);

        ApiClient wrong = open(builder().signAs("partner", new byte[32]).conventionalRoutes());
        assertThatThrownBy(() -> wrong.proxy(BookAppService.class).get(1))
                .isInstanceOf(ApiException.Unauthenticated.class);
    }

    @ParameterizedTest
    @ValueSource(classes = {Desks.LoanAppService.class, Desks.FineAppService.class})
    void theOtherStyleAndFormatsWork(Class<? extends Desks.Desk> contract) {
        Desks.Desk desk = client.proxy(contract);
        assertThat(desk.getBook(4)).isEqualTo(Books.book(4));
        assertThat(desk.search(new PagedRequest(6, 1, List.of(new PagedRequest.Sort("id", true)))))
                .isEqualTo(new PagedResult<>(List.of(Books.book(6)), 1));
        desk.add(VALID);
        assertThat(catchThrowableOfType(ApiException.Invalid.class, () -> desk.add(INVALID))
                        .fieldErrors())
                .extracting(FieldError::field)
                .containsExactlyInAnyOrder("year", "tags[0]");
        assertThat(catchThrowableOfType(BusinessException.class, desk::refuse).code())
                .isEqualTo("42");
    }

    @Test
    void routesAndVersionsThatTheServerChangedAreFollowed() {
        assertThat(books.getMoved("ada")).isEqualTo("moved ada");
        assertThat(books.getUndescribed()).isEqualTo("undescribed");
        assertThat(client.proxy(Desks.PriceAppService.class).get(1)).isEqualTo("cheap");
        assertThat(client.proxy(Desks.NewPriceAppService.class).get(1)).isEqualTo(7);

        String saved = Library.OPEN.get("/api/autoapi/routes").send().text();
        assertThat(open(builder().routes(saved)).proxy(BookAppService.class).getMoved("bob"))
                .isEqualTo("moved bob");
    }

    @Test
    void theConventionAloneFindsBothStyles() {
        assertThat(open(builder().conventionalRoutes())
                        .proxy(BookAppService.class)
                        .getSequel(1))
                .contains(Books.book(2));
        ApiClient rpc = open(builder().conventionalRoutes().setting("autoapi.style", "rpc"));
        assertThat(rpc.proxy(Desks.LoanAppService.class).getBook(4)).isEqualTo(Books.book(4));
    }

    @Test
    void aWrongRouteIsNotTakenForAnEmptyOptional() {
        ApiClient lost = open(builder().conventionalRoutes().setting("autoapi.root-path", "app/annex"));
        assertThatThrownBy(() -> lost.proxy(BookAppService.class).getSequel(1))
                .isInstanceOf(ApiException.NotFound.class)
                .hasMessage("GET /api/app/annex/book/1/sequel answered 404: No action has this path.");
    }

    private ApiClient.Builder builder() {
        ClientBuilder jaxRs =
                implementation == Implementation.JERSEY ? new JerseyClientBuilder() : new ResteasyClientBuilderImpl();
        return ApiClient.at(Library.OPEN.uri("")).jaxRs(jaxRs).header("Accept-Language", () -> "en");
    }

    private ApiClient open(ApiClient.Builder builder) {
        opened.add(builder.build());
        return opened.get(opened.size() - 1);
    }

    private static FileContent file(String name) {
        return FileContent.of(name, "image/png", "pixels".getBytes(UTF_8));
    }

    /** Takes that many signals, asking for one event at a time, and cancels. */
    private static List<Object> signals(Flow.Publisher<Book> events, int count) throws InterruptedException {
        BlockingQueue<Object> queue = new LinkedBlockingQueue<>();
        events.subscribe(new Flow.Subscriber<>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                queue.add(subscription);
            }

            @Override
            public void onNext(Book book) {
                queue.add(book);
            }

            @Override
            public void onError(Throwable failure) {
                queue.add(failure.getMessage());
            }

            @Override
            public void onComplete() {
                queue.add("complete");
            }
        });
        var subscription = (Flow.Subscription) queue.take();
        List<Object> signals = new ArrayList<>();
        while (signals.size() < count) {
            subscription.request(1);
            signals.add(queue.take());
        }
        subscription.cancel();
        return signals;
    }
}
