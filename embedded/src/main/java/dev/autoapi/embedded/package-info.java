/**
 * Runs application services without an application server, on Weld SE, RESTEasy and Undertow. It starts the extension
 * as a server would: through the service files in its JAR.
 */
@NullMarked
package dev.autoapi.embedded;

import org.jspecify.annotations.NullMarked;
