package dev.autoapi.tck.stress.stored;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Purchase {

    @Id
    private String id;

    private String buyer;
    private int quantity;

    protected Purchase() {}

    Purchase(String id, String buyer, int quantity) {
        this.id = id;
        this.buyer = buyer;
        this.quantity = quantity;
    }

    String summary() {
        return buyer + " " + quantity;
    }
}
