/** Writes results that are produced over time. It may use {@code http} and {@code settings}. */
@NullMarked
package dev.autoapi.internal.streams;

import org.jspecify.annotations.NullMarked;
