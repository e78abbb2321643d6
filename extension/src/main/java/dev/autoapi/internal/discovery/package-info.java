/** Decides which beans are services and which of their methods are actions. Uses {@code reflect} and {@code settings}. */
@NullMarked
package dev.autoapi.internal.discovery;

import org.jspecify.annotations.NullMarked;
