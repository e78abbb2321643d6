package dev.autoapi.tck.input.ejb;

import dev.autoapi.RemoteService;
import dev.autoapi.tck.input.shop.Counted;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.validation.Valid;

@RemoteService
@Stateless
public class LedgerAppService {

    public record Entry(@Counted String text) {}

    @Inject
    Counted.Tally tally;

    public int check(@Counted String word, @Valid Entry entry) {
        return tally.count();
    }
}
