package dev.autoapi.tck.module.jars;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class LedgerEntry {

    @Id
    private String name;

    protected LedgerEntry() {}

    LedgerEntry(String name) {
        this.name = name;
    }
}
