package dev.autoapi.sample.orders;

import dev.autoapi.sample.catalog.Book;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.SequenceGenerator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A customer's order. ORDER is a reserved word in SQL. */
@Entity
public class Purchase {

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "purchase_ids")
    @SequenceGenerator(name = "purchase_ids", sequenceName = "purchase_ids", allocationSize = 1)
    private long id;

    @Column(nullable = false)
    private String customer;

    @OneToMany(mappedBy = "purchase", cascade = CascadeType.ALL)
    @OrderBy("id")
    private List<PurchaseLine> lines = new ArrayList<>();

    protected Purchase() {}

    Purchase(String customer) {
        this.customer = customer;
    }

    void add(Book book, int quantity) {
        book.take(quantity);
        lines.add(new PurchaseLine(this, book, quantity));
    }

    OrderDto toDto() {
        List<OrderDto.Line> items = lines.stream().map(PurchaseLine::toDto).toList();
        BigDecimal total = items.stream()
                .map(line -> line.price().multiply(BigDecimal.valueOf(line.quantity())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new OrderDto(id, customer, items, total);
    }
}
