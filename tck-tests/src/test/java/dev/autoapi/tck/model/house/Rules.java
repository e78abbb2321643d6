package dev.autoapi.tck.model.house;

import dev.autoapi.RemoteService;
import dev.autoapi.model.Access;
import dev.autoapi.model.ActionConvention;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.Convention;
import dev.autoapi.model.ParameterConvention;
import dev.autoapi.model.ParameterModel;
import dev.autoapi.model.ServiceConvention;
import dev.autoapi.model.ServiceModel;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Conventions that change each thing a convention can change. */
public interface Rules {

    record Criteria(String word) {}

    @Convention(Bend.class)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Bent {}

    class Bend implements ServiceConvention, ActionConvention {

        @Override
        public void apply(ServiceModel service) {
            service.name("bent");
        }

        @Override
        public void apply(ActionModel action) {
            action.access(Access.anyone());
            switch (action.method().getName()) {
                case "getOld" -> action.name("new");
                case "search" -> action.verb("get");
                case "getByCode" -> action.path("codes/{code}");
                case "getSecret" -> action.access(Access.nobody());
                case "getQuiet" -> {
                    action.described(false);
                    action.addFilter(Providers.Added.class);
                    action.removeFilter(Providers.Added.class);
                }
                case "getFiltered" -> action.addFilter(Providers.Added.class);
                case "getGone" -> action.remove();
                default -> {}
            }
        }
    }

    @Convention(FromLocaleHeader.class)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Region {}

    class FromLocaleHeader implements ParameterConvention {

        @Override
        public void apply(ParameterModel parameter) {
            parameter.source(ParameterModel.Source.HEADER);
            parameter.name("X-Region");
        }
    }

    @Bent
    @RemoteService
    class StraightAppService {

        @Region
        private String region;

        private int page;

        @QueryParam("p")
        @DefaultValue("1")
        public void setPage(int page) {
            this.page = page;
        }

        public String getOld(long id) {
            return "old " + id;
        }

        public String search(Criteria criteria) {
            return "search " + criteria.word();
        }

        public String getByCode(String code) {
            return "code " + code;
        }

        public String getPlace(@Region String where) {
            return where + " " + region + " " + page;
        }

        public void getSecret() {}

        public void getQuiet() {}

        public void getFiltered() {}

        public void getGone() {}
    }

    @RemoteService
    @RequestScoped
    @PermitAll
    class ScopedAppService {

        @HeaderParam("X-Region")
        String region;

        public String get() {
            return region;
        }
    }
}
