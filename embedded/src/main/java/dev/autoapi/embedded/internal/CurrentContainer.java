package dev.autoapi.embedded.internal;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.CDIProvider;
import org.jboss.weld.environment.se.WeldContainer;
import org.jboss.weld.environment.se.WeldSEProvider;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code CDI.current()} by the context class loader, as servers do. Weld SE goes by the calling class's name,
 * which picks the wrong container when several applications run in one JVM.
 */
public final class CurrentContainer implements CDIProvider {

    /** Called by the service loader. */
    public CurrentContainer() {}

    @Override
    public @Nullable CDI<Object> getCDI() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        for (; loader != null; loader = loader.getParent()) {
            if (loader instanceof ContainerOwner owner) {
                return WeldContainer.instance(owner.containerId());
            }
        }
        // CDI keeps a provider for as long as it answers, so returning null once would put Weld's in charge for good.
        return new WeldSEProvider().getCDI();
    }

    @Override
    public int getPriority() {
        return 1_000;
    }
}
