package dev.autoapi.tck.results.stored;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;

@Entity
@Table(name = "results_entry")
public class Entry {

    @Id
    private String name;

    @Column(nullable = false, length = 10)
    private String text;

    @Version
    private int version;

    protected Entry() {}

    Entry(String name) {
        this.name = name;
        this.text = "new";
    }

    void setText(String text) {
        this.text = text;
    }
}
