package dev.autoapi.sample.catalog;

import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds books and authors. It is not marked as a service, so it is not published. */
@ApplicationScoped
public class Catalog {

    @PersistenceContext(unitName = "bookshop")
    EntityManager entities;

    /** Returns a book, or throws the exception that callers see as 404. */
    public Book book(long id) {
        return require(Book.class, id);
    }

    Author author(long id) {
        return require(Author.class, id);
    }

    List<Book> booksBy(Author author) {
        return entities.createQuery("select b from Book b where b.author = :author order by b.year, b.id", Book.class)
                .setParameter("author", author)
                .getResultList();
    }

    PagedResult<BookDto> search(BookFilter filter, PagedRequest page) {
        CriteriaBuilder sql = entities.getCriteriaBuilder();

        CriteriaQuery<Long> count = sql.createQuery(Long.class);
        Root<Book> counted = count.from(Book.class);
        count.select(sql.count(counted)).where(conditions(sql, counted, filter));

        CriteriaQuery<Book> select = sql.createQuery(Book.class);
        Root<Book> book = select.from(Book.class);
        select.select(book).where(conditions(sql, book, filter)).orderBy(order(sql, book, page));
        List<Book> books = entities.createQuery(select)
                .setFirstResult(page.skipCount())
                .setMaxResults(page.maxResultCount())
                .getResultList();

        return new PagedResult<>(
                books.stream().map(Book::toDto).toList(),
                entities.createQuery(count).getSingleResult());
    }

    private static Predicate[] conditions(CriteriaBuilder sql, Root<Book> book, BookFilter filter) {
        var conditions = new ArrayList<Predicate>();
        if (filter.search() != null) {
            // The caller's % and _ are text, not wildcards.
            String pattern = "%" + filter.search().toLowerCase(Locale.ROOT).replaceAll("[%_!]", "!$0") + "%";
            conditions.add(sql.or(
                    sql.like(sql.lower(book.get("title")), pattern, '!'),
                    sql.like(sql.lower(book.get("author").get("name")), pattern, '!')));
        }
        if (filter.genre() != null) {
            conditions.add(sql.equal(book.get("genre"), filter.genre()));
        }
        return conditions.toArray(Predicate[]::new);
    }

    /** Only properties of {@link BookDto} get this far, and each has an attribute of the same name. */
    private static List<Order> order(CriteriaBuilder sql, Root<Book> book, PagedRequest page) {
        var order = new ArrayList<Order>();
        for (PagedRequest.Sort sort : page.sorting()) {
            Path<?> attribute = book;
            for (String name : sort.property().split("\\.", -1)) {
                attribute = attribute.get(name);
            }
            order.add(sort.descending() ? sql.desc(attribute) : sql.asc(attribute));
        }
        // Ties must fall the same way on every page.
        order.add(sql.asc(book.get("id")));
        return order;
    }

    private <T> T require(Class<T> type, long id) {
        T found = entities.find(type, id);
        if (found == null) {
            throw new EntityNotFoundException("There is no " + type.getSimpleName() + " " + id + ".");
        }
        return found;
    }
}
