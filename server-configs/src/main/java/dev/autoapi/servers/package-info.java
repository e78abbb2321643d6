/** Starts the servers that the build has fetched, with this module's set-ups. For the tests and the demo; not API. */
@NullMarked
package dev.autoapi.servers;

import org.jspecify.annotations.NullMarked;
