package dev.autoapi.tck.module.jars;

import dev.autoapi.RemoteService;
import dev.autoapi.model.ActionConvention;
import dev.autoapi.model.ActionModel;
import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.enterprise.context.Dependent;

/** A module whose install hook always fails. */
public final class Flaky {

    @Dependent
    public static class Startup extends NotingStartup {
        @Override
        public void install() {
            super.install();
            throw new IllegalStateException("The table FLAKY cannot be made");
        }
    }

    @RemoteService
    public static class FlakeAppService {
        public int getCount() {
            return 1;
        }
    }

    @Dependent
    public static class RemoveAll implements ActionConvention {
        @Override
        public void apply(ActionModel action) {
            action.remove();
        }
    }
}
