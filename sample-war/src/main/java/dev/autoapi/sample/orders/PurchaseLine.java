package dev.autoapi.sample.orders;

import dev.autoapi.sample.catalog.Book;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.SequenceGenerator;
import java.math.BigDecimal;

/** Some copies of one book in an order, at the price of that day. */
@Entity
@SuppressWarnings("UnusedVariable") // The persistence provider reads the id and the purchase.
public class PurchaseLine {

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "line_ids")
    @SequenceGenerator(name = "line_ids", sequenceName = "line_ids", allocationSize = 1)
    private long id;

    @ManyToOne(optional = false)
    @JoinColumn(nullable = false)
    private Purchase purchase;

    @ManyToOne(optional = false)
    @JoinColumn(nullable = false)
    private Book book;

    private int quantity;

    @Column(nullable = false, precision = 8, scale = 2)
    private BigDecimal price;

    protected PurchaseLine() {}

    PurchaseLine(Purchase purchase, Book book, int quantity) {
        this.purchase = purchase;
        this.book = book;
        this.quantity = quantity;
        this.price = book.price();
    }

    OrderDto.Line toDto() {
        return new OrderDto.Line(book.id(), book.title(), quantity, price);
    }
}
