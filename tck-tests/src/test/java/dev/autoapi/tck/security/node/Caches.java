package dev.autoapi.tck.security.node;

import com.github.benmanes.caffeine.jcache.spi.CaffeineCachingProvider;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import javax.cache.CacheManager;

/** The same JCache provider on every runtime. It is an alternative because Payara has a producer of its own. */
@Alternative
@Priority(1)
@ApplicationScoped
public class Caches {

    @Produces
    @ApplicationScoped
    CacheManager open() {
        return new CaffeineCachingProvider().getCacheManager();
    }

    void close(@Disposes CacheManager caches) {
        caches.getCachingProvider().close();
    }
}
