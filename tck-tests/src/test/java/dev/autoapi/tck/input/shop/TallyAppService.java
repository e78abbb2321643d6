package dev.autoapi.tck.input.shop;

import dev.autoapi.RemoteService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.constraints.NotNull;

@RemoteService
@ApplicationScoped
public class TallyAppService {

    @Inject
    Counted.Tally tally;

    @Inject
    TallyAppService self;

    public int check(@Counted String word) {
        return tally.count();
    }

    public String relay(@Counted String word) {
        try {
            return "passed " + self.check("bad");
        } catch (ConstraintViolationException e) {
            return "refused";
        }
    }

    public @NotNull String nothing() {
        return null;
    }
}
