/** Looks up the beans through which an application extends AutoAPI. Uses no other package of ours. */
@NullMarked
package dev.autoapi.internal.cdi;

import org.jspecify.annotations.NullMarked;
