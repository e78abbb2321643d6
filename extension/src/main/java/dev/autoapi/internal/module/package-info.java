/**
 * Feature JARs: finds them, decides which are active, runs their hooks and serves their files. {@code ModuleFinder}
 * does what must happen before CDI makes beans, and {@code Modules} the rest.
 */
@NullMarked
package dev.autoapi.internal.module;

import org.jspecify.annotations.NullMarked;
