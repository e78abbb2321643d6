package dev.autoapi.sample.reviews;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;

/** One customer's opinion of one book. The book is in the host's persistence unit, so only its id is here. */
@Entity
@Table(uniqueConstraints = @UniqueConstraint(columnNames = {"bookId", "reviewer"}))
public class Review {

    static final int LONGEST_TEXT = 1000;

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "review_ids")
    @SequenceGenerator(name = "review_ids", sequenceName = "review_ids", allocationSize = 1)
    private long id;

    private long bookId;

    @Column(nullable = false)
    private String reviewer;

    private int stars;

    @Column(nullable = false, length = LONGEST_TEXT)
    private String text;

    protected Review() {}

    Review(NewReview input, String reviewer) {
        this.bookId = input.bookId();
        this.reviewer = reviewer;
        this.stars = input.stars();
        this.text = input.text();
    }

    ReviewDto toDto() {
        return new ReviewDto(id, bookId, reviewer, stars, text);
    }
}
