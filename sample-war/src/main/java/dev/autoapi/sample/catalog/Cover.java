package dev.autoapi.sample.catalog;

import dev.autoapi.FileContent;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;

/** A book's picture. It has a table of its own, so that reading a book does not load it. */
@Entity
public class Cover {

    static final int MOST_BYTES = 2 << 20;

    @Id
    @SuppressWarnings("UnusedVariable") // Read by the persistence provider.
    private long bookId;

    @Enumerated(EnumType.STRING)
    @Column(nullable = false)
    private ImageFormat format;

    // Not a @Lob: on PostgreSQL, Hibernate would store a large object, which stays behind when its row is deleted.
    @Column(nullable = false, length = MOST_BYTES)
    private byte[] image;

    protected Cover() {}

    Cover(long bookId, ImageFormat format, byte[] image) {
        this.bookId = bookId;
        this.format = format;
        this.image = image;
    }

    FileContent toFile(String title) {
        return FileContent.of(title.replaceAll("[/\\\\]", "-") + "." + format.extension(), format.mediaType(), image)
                .inline();
    }
}
