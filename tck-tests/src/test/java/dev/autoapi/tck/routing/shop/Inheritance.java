package dev.autoapi.tck.routing.shop;

import dev.autoapi.ApplicationService;
import dev.autoapi.RemoteService;
import jakarta.annotation.Priority;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.decorator.Decorator;
import jakarta.decorator.Delegate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Specializes;
import jakarta.inject.Inject;
import jakarta.inject.Qualifier;
import jakarta.ws.rs.Path;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.UUID;

/** Services that get their methods, names and annotations from other types. */
public interface Inheritance {

    record Pen(String colour) {}

    abstract class Crud<T, K> implements ApplicationService {

        @PermitAll
        public String get(K id) {
            return id.getClass().getSimpleName() + " " + id;
        }

        @PermitAll
        public String create(T input) {
            return input.toString();
        }

        @DenyAll
        public String delete(K id) {
            return "never";
        }
    }

    @ApplicationScoped
    class PenAppService extends Crud<Pen, Long> {}

    @ApplicationScoped
    class InkAppService extends Crud<Pen, UUID> {

        @Override
        @PermitAll
        public String delete(UUID id) {
            return "deleted " + id;
        }
    }

    interface Counted {

        @PermitAll
        default int getCount() {
            return 3;
        }
    }

    interface IOrderAppService extends ApplicationService, Counted {

        @PermitAll
        @Path("number/{id}")
        String get(long id);
    }

    @ApplicationScoped
    class JpaOrders implements IOrderAppService {

        @Override
        public String get(long id) {
            return "local " + id;
        }

        @PermitAll
        public String getInternals() {
            return "not in the contract";
        }
    }

    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Overseas {}

    @Overseas
    @ApplicationScoped
    class OrderClient implements IOrderAppService {

        @Override
        public String get(long id) {
            return "remote " + id;
        }
    }

    @RemoteService
    @PermitAll
    interface InvoiceAppService {

        String getTotal();
    }

    @Dependent
    class InvoiceAppServiceImpl implements InvoiceAppService {

        @Override
        public String getTotal() {
            return "replaced";
        }
    }

    @Alternative
    @Priority(1)
    @Dependent
    class RoundedInvoices implements InvoiceAppService {

        @Override
        public String getTotal() {
            return "alternative";
        }
    }

    @Decorator
    @Priority(1)
    abstract class InvoiceDecorator implements InvoiceAppService {

        @Inject
        @Delegate
        @Any
        InvoiceAppService delegate;

        @Override
        public String getTotal() {
            return "decorated " + delegate.getTotal();
        }
    }

    @Alternative
    @RemoteService
    @PermitAll
    class UnselectedAppService {

        public String get() {
            return "unselected";
        }
    }

    @RemoteService
    @PermitAll
    class PlainAppService {

        public String get() {
            return "plain";
        }
    }

    @Specializes
    @Dependent
    class SpecialAppService extends PlainAppService {

        @Override
        public String get() {
            return "special";
        }
    }
}
