/** A failed call, told in terms that no wire format owns. Uses only the public API and {@code settings}. */
@NullMarked
package dev.autoapi.internal.failure;

import org.jspecify.annotations.NullMarked;
