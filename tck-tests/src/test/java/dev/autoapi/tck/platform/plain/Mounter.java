package dev.autoapi.tck.platform.plain;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.annotation.HandlesTypes;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;

@HandlesTypes(Mounter.Wanted.class)
public class Mounter implements ServletContainerInitializer {

    public interface Wanted {}

    @Override
    public void onStartup(Set<Class<?>> types, ServletContext context) {
        // Payara holds a caller to be in a role only if the application has declared it.
        context.declareRoles("editor");
        List<String> names = types.stream().map(Class::getSimpleName).toList();
        int beans = CDI.current().getBeanManager().getBeans(Visits.class).size();
        Logger.getLogger(Mounter.class.getName()).info("Mounter found " + names + " and " + beans + " bean");
    }
}
