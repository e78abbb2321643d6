package dev.autoapi.benchmarks.apps;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;

@ApplicationScoped
@RemoteService
@PermitAll
public class BookAppService {

    public Catalog.Book get(long id) {
        return Catalog.get(id);
    }

    public List<Catalog.Book> getList() {
        return Catalog.BOOKS;
    }

    public Catalog.Book create(@Valid Catalog.NewBook input) {
        return Catalog.create(input);
    }

    @RolesAllowed("reader")
    public Catalog.Book getDraft(long id) {
        return Catalog.get(id);
    }
}
