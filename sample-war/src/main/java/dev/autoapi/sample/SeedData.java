package dev.autoapi.sample;

import dev.autoapi.sample.catalog.Author;
import dev.autoapi.sample.catalog.Book;
import dev.autoapi.sample.catalog.Genre;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.math.BigDecimal;

/** Stocks an empty shop at start-up. */
@Singleton
@Startup
public class SeedData {

    @PersistenceContext(unitName = "bookshop")
    EntityManager entities;

    @PostConstruct
    void stockTheShelves() {
        if (entities.createQuery("select count(a) from Author a", Long.class).getSingleResult() > 0) {
            return;
        }
        Author austen = author("Jane Austen");
        book("Pride and Prejudice", austen, Genre.NOVEL, 1813, "8.99", 12);
        book("Emma", austen, Genre.NOVEL, 1815, "7.99", 5);
        book("Persuasion", austen, Genre.NOVEL, 1817, "6.99", 2);
        book("Frankenstein", author("Mary Shelley"), Genre.SCIENCE_FICTION, 1818, "7.49", 8);
        Author wells = author("H. G. Wells");
        book("The Time Machine", wells, Genre.SCIENCE_FICTION, 1895, "5.99", 10);
        book("The War of the Worlds", wells, Genre.SCIENCE_FICTION, 1898, "6.49", 0);
        Author doyle = author("Arthur Conan Doyle");
        book("A Study in Scarlet", doyle, Genre.MYSTERY, 1887, "5.49", 7);
        book("The Hound of the Baskervilles", doyle, Genre.MYSTERY, 1902, "6.99", 9);
        book("Jane Eyre", author("Charlotte Brontë"), Genre.NOVEL, 1847, "8.49", 6);
        book("The Moonstone", author("Wilkie Collins"), Genre.MYSTERY, 1868, "9.49", 3);
        book("Leaves of Grass", author("Walt Whitman"), Genre.POETRY, 1855, "10.99", 4);
        book("On the Origin of Species", author("Charles Darwin"), Genre.SCIENCE, 1859, "12.50", 3);
    }

    private Author author(String name) {
        var author = new Author(name);
        entities.persist(author);
        return author;
    }

    private void book(String title, Author author, Genre genre, int year, String price, int stock) {
        entities.persist(new Book(title, author, genre, year, new BigDecimal(price), stock));
    }
}
