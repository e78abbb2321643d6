package dev.autoapi.tck.module.jars;

import dev.autoapi.RemoteService;
import dev.autoapi.tck.module.host.Feature;
import dev.autoapi.tck.module.host.Journal;
import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;

/** A module whose uninstall hook needs some of its beans. */
public final class Coupons {

    @Dependent
    public static class Startup extends NotingStartup {

        @Inject
        Instance<CouponAppService> coupons;

        @Override
        public void uninstall() {
            journal.note("uninstall Coupons, with " + coupons.get().getCount() + " left");
        }
    }

    @RemoteService
    @RequestScoped
    public static class CouponAppService {

        @Inject
        Stock stock;

        public int getCount() {
            return stock.count();
        }
    }

    public record Stock(int count) {}

    @Dependent
    public static class Warehouse {

        @Produces
        Stock stock() {
            return new Stock(4);
        }

        void open(@Observes @Initialized(ApplicationScoped.class) Object event, Journal journal) {
            journal.note("Coupons observed the start");
        }
    }

    @Dependent
    public static class Discount implements Feature {}
}
