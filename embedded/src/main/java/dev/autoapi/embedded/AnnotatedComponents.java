package dev.autoapi.embedded;

import io.undertow.servlet.Servlets;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.servlet.api.FilterInfo;
import io.undertow.servlet.api.ServletInfo;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.Servlet;
import jakarta.servlet.annotation.MultipartConfig;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.annotation.WebInitParam;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.annotation.WebServlet;
import java.util.EventListener;
import java.util.List;

/** Registers the classes marked {@code @WebServlet}, {@code @WebFilter} and {@code @WebListener}. */
record AnnotatedComponents(DeploymentInfo deployment, InjectedComponents instances) {

    void register(List<Class<?>> classes) {
        for (Class<?> type : classes) {
            if (type.isAnnotationPresent(WebServlet.class)) {
                deployment.addServlet(servlet(type.asSubclass(Servlet.class)));
            }
            if (type.isAnnotationPresent(WebFilter.class)) {
                addFilter(type.asSubclass(Filter.class));
            }
            if (type.isAnnotationPresent(WebListener.class)) {
                Class<? extends EventListener> listener = type.asSubclass(EventListener.class);
                deployment.addListener(Servlets.listener(listener, instances.injecting(listener)));
            }
        }
    }

    private ServletInfo servlet(Class<? extends Servlet> type) {
        WebServlet declared = type.getAnnotation(WebServlet.class);
        String name = declared.name().isEmpty() ? type.getName() : declared.name();
        ServletInfo servlet = Servlets.servlet(name, type, instances.injecting(type))
                .addMappings(declared.value())
                .addMappings(declared.urlPatterns())
                .setAsyncSupported(declared.asyncSupported())
                .setLoadOnStartup(declared.loadOnStartup());
        for (WebInitParam parameter : declared.initParams()) {
            servlet.addInitParam(parameter.name(), parameter.value());
        }
        MultipartConfig multipart = type.getAnnotation(MultipartConfig.class);
        return multipart == null ? servlet : servlet.setMultipartConfig(new MultipartConfigElement(multipart));
    }

    private void addFilter(Class<? extends Filter> type) {
        WebFilter declared = type.getAnnotation(WebFilter.class);
        String name = declared.filterName().isEmpty() ? type.getName() : declared.filterName();
        FilterInfo filter =
                Servlets.filter(name, type, instances.injecting(type)).setAsyncSupported(declared.asyncSupported());
        for (WebInitParam parameter : declared.initParams()) {
            filter.addInitParam(parameter.name(), parameter.value());
        }
        deployment.addFilter(filter);
        for (DispatcherType dispatcher : declared.dispatcherTypes()) {
            for (String pattern : declared.value().length > 0 ? declared.value() : declared.urlPatterns()) {
                deployment.addFilterUrlMapping(name, pattern, dispatcher);
            }
            for (String servlet : declared.servletNames()) {
                deployment.addFilterServletNameMapping(name, servlet, dispatcher);
            }
        }
    }
}
