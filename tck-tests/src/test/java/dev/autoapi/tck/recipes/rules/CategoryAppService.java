package dev.autoapi.tck.recipes.rules;

import dev.autoapi.RemoteService;
import jakarta.annotation.security.PermitAll;

@RemoteService
@PermitAll
public class CategoryAppService {

    public String get(long id, String tenant) {
        return tenant + " " + id;
    }

    @Audited
    public void delete(long id) {}
}
