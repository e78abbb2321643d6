/** Implements the builder, and applies what it was told to the model. Uses {@code convention}. */
@NullMarked
package dev.autoapi.internal.setup;

import org.jspecify.annotations.NullMarked;
