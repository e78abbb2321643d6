/** Reads uploads and writes downloads. It may use {@code http}, {@code failure} and {@code settings}. */
@NullMarked
package dev.autoapi.internal.files;

import org.jspecify.annotations.NullMarked;
