package dev.autoapi.tck.routing.shop;

import dev.autoapi.ApplicationService;
import dev.autoapi.BusinessException;
import dev.autoapi.RemoteService;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Disposes;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.atomic.AtomicInteger;

/** Services whose scopes, interceptors and container callbacks show in their answers. */
public interface Lifecycles {

    @ApplicationScoped
    class Census {

        private final AtomicInteger alive = new AtomicInteger();

        int add(int change) {
            return alive.addAndGet(change);
        }
    }

    @RemoteService
    @PermitAll
    class VisitorAppService {

        @Inject
        Census census;

        @PostConstruct
        public void born() {
            census.add(1);
        }

        @PreDestroy
        public void gone() {
            census.add(-1);
        }

        public int getAlive() {
            return census.add(0);
        }

        public void fail() {
            throw new BusinessException("Shop:Closed", "We are closed.");
        }
    }

    @InterceptorBinding
    @Retention(RetentionPolicy.RUNTIME)
    @interface Loud {}

    @Loud
    @Interceptor
    @Priority(1)
    class LoudInterceptor {

        @AroundInvoke
        Object shout(InvocationContext call) throws Exception {
            return call.proceed() + "!";
        }
    }

    record Closing() {}

    record Receipt() {}

    @ApplicationScoped
    @PermitAll
    class TillAppService implements ApplicationService {

        private int rung;

        public static String getStatic() {
            return "static";
        }

        public int ring() {
            return ++rung;
        }

        @Loud
        public String getGreeting() {
            return "hello";
        }

        @Inject
        public void connect(Census census) {}

        public void observe(@Observes Closing event) {}

        @jakarta.enterprise.inject.Produces
        public Receipt getReceipt() {
            return new Receipt();
        }

        public void discard(@Disposes Receipt receipt) {}

        @RemoteService(enabled = false)
        public String getSecret() {
            return "secret";
        }

        @Override
        public String toString() {
            return "till";
        }
    }

    @RequestScoped
    @RemoteService(enabled = false)
    @PermitAll
    class BasketAppService {

        private int items;

        @RemoteService
        public int addItem() {
            return ++items;
        }

        public String getWeight() {
            return "not published";
        }
    }

    @RemoteService
    class AccountAppService {

        public String getName() {
            return "signed in";
        }

        @RolesAllowed({"editor", "owner"})
        public String getDrafts() {
            return "drafts";
        }

        @DenyAll
        public String getVault() {
            return "never";
        }
    }
}
