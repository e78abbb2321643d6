package dev.autoapi.sample.orders;

import java.math.BigDecimal;
import java.util.List;

/** An order, as its customer sees it. */
public record OrderDto(long id, String customer, List<Line> lines, BigDecimal total) {

    /** Some copies of one book, and the price of each. */
    public record Line(long bookId, String title, int quantity, BigDecimal price) {}
}
