package dev.autoapi.sample.catalog;

import dev.autoapi.BusinessException;
import dev.autoapi.FileContent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.util.Optional;

/** Keeps the books' pictures. */
@ApplicationScoped
class Covers {

    @PersistenceContext(unitName = "bookshop")
    EntityManager entities;

    Optional<FileContent> of(Book book) {
        return find(book).map(cover -> cover.toFile(book.title()));
    }

    void replace(Book book, FileContent upload) throws IOException {
        if (upload.length().orElseThrow() > Cover.MOST_BYTES) {
            throw new BusinessException("Shop:CoverTooLarge", "A cover can have at most {bytes} bytes.")
                    .withData("bytes", Cover.MOST_BYTES)
                    .withStatus(413);
        }
        byte[] image = upload.stream().readAllBytes();
        ImageFormat format = ImageFormat.of(image)
                .orElseThrow(() -> new BusinessException("Shop:NotAnImage", "A cover must be a PNG or JPEG image."));
        entities.merge(new Cover(book.id(), format, image));
    }

    void removeWithItsBook(@Observes BookDeletion deletion) {
        find(deletion.book()).ifPresent(entities::remove);
    }

    private Optional<Cover> find(Book book) {
        return Optional.ofNullable(entities.find(Cover.class, book.id()));
    }
}
