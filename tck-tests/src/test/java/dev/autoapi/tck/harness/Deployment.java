package dev.autoapi.tck.harness;

import java.net.URI;
import org.jboss.shrinkwrap.api.Archive;
import org.jspecify.annotations.Nullable;

/** An attempt to deploy an archive. It has either a base address or a failure. */
record Deployment(
        Archive<?> archive, @Nullable URI base, @Nullable String failure, long logStart, String startupLog) {}
