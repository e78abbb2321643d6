/** Reads uploads and writes downloads. Uses {@code http}, {@code values}, {@code failure} and {@code settings}. */
@NullMarked
package dev.autoapi.internal.files;

import org.jspecify.annotations.NullMarked;
