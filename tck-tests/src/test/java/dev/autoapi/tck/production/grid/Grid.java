package dev.autoapi.tck.production.grid;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import java.util.Properties;
import javax.cache.CacheManager;
import javax.cache.Caching;

/** Makes the WAR a member of a data grid, on a server that has no JCache provider of its own. */
@ApplicationScoped
public class Grid {

    @Produces
    @ApplicationScoped
    CacheManager join() {
        var properties = new Properties();
        properties.setProperty("hazelcast.config.location", "classpath:grid.xml");
        return Caching.getCachingProvider("com.hazelcast.cache.HazelcastMemberCachingProvider")
                .getCacheManager(null, Grid.class.getClassLoader(), properties);
    }

    void leave(@Disposes CacheManager caches) {
        caches.close();
    }
}
