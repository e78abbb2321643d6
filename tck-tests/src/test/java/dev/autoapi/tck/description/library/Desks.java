package dev.autoapi.tck.description.library;

import dev.autoapi.ApplicationService;
import dev.autoapi.BusinessException;
import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import dev.autoapi.RemoteService;
import dev.autoapi.tck.description.library.Dtos.Book;
import dev.autoapi.tck.description.library.Dtos.NewBook;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.Dependent;
import java.util.List;

/** The same methods in the RPC style and in the abp format, and one route in two versions. */
public final class Desks {
    private Desks() {}

    public interface Desk {
        Book getBook(long id);

        PagedResult<Book> search(PagedRequest page);

        void add(NewBook input);

        void refuse();
    }

    public interface LoanAppService extends Desk, ApplicationService {}

    public interface FineAppService extends Desk, ApplicationService {}

    public interface PriceAppService extends ApplicationService {
        String get(long id);
    }

    public interface NewPriceAppService extends ApplicationService {
        int get(long id);
    }

    @PermitAll
    public abstract static class AnyDesk implements Desk {
        @Override
        public Book getBook(long id) {
            return Books.book(id);
        }

        @Override
        public PagedResult<Book> search(PagedRequest page) {
            return new PagedResult<>(
                    List.of(Books.book(page.skipCount())), page.sorting().size());
        }

        @Override
        public void add(NewBook input) {}

        @Override
        public void refuse() {
            throw new BusinessException("42", "Not today.");
        }
    }

    @Dependent
    public static class Loans extends AnyDesk implements LoanAppService {}

    @RemoteService(group = "office")
    public static class Fines extends AnyDesk implements FineAppService {}

    @RemoteService(deprecatedVersions = "1")
    @PermitAll
    public static class OldPrices implements PriceAppService {
        @Override
        public String get(long id) {
            return "cheap";
        }
    }

    @RemoteService(name = "price", versions = "2")
    @PermitAll
    public static class NewPrices implements NewPriceAppService {
        @Override
        public int get(long id) {
            return 7;
        }
    }
}
