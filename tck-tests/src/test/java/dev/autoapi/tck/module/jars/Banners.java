package dev.autoapi.tck.module.jars;

import dev.autoapi.ApplicationService;
import dev.autoapi.RemoteService;
import dev.autoapi.model.ActionConvention;
import dev.autoapi.model.ActionModel;
import dev.autoapi.tck.module.host.Feature;
import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.enterprise.context.Dependent;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.ext.Provider;

/** A module that would be noticed everywhere if any of it were active. */
public final class Banners {

    @Dependent
    public static class Startup extends NotingStartup {}

    @RemoteService
    public static class BannerAppService implements Feature {
        public int getCount() {
            return 1;
        }
    }

    public static class NoBeanAppService implements ApplicationService {}

    @Provider
    public static class Advertiser implements ContainerResponseFilter {
        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            response.getHeaders().add("X-Banner", "Buy");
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
