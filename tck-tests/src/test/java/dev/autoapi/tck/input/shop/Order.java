package dev.autoapi.tck.input.shop;

import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;

public record Order(
        @NotBlank(message = "{order.customer}") String customer,
        int year,
        Boolean gift,
        Status status,
        BigDecimal total,
        LocalDate due,
        LocalDateTime packed,
        OffsetDateTime placed,
        @JsonbProperty("order_lines") List<@Valid Line> lines,
        Map<String, @Min(0) Integer> stock,
        Payment payment) {

    public enum Status {
        OPEN,
        SHIPPED
    }

    public record Line(
            @JsonbProperty("item_name") @NotBlank String item,
            @Min(1) int count) {}

    @JsonbTypeInfo(
            key = "by",
            value = {@JsonbSubtype(alias = "card", type = Card.class), @JsonbSubtype(alias = "cash", type = Cash.class)
            })
    public sealed interface Payment {}

    public record Card(String last4) implements Payment {}

    public record Cash() implements Payment {}
}
