/** Looks up the beans through which an application extends AutoAPI. Uses only {@code settings}. */
@NullMarked
package dev.autoapi.internal.cdi;

import org.jspecify.annotations.NullMarked;
