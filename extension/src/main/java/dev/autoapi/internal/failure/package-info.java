/** A failed call, told in terms that no wire format owns. Uses no other package of ours. */
@NullMarked
package dev.autoapi.internal.failure;

import org.jspecify.annotations.NullMarked;
