/** Rolls back the transaction of a failed call where the platform would commit it. It wraps an invoker of {@code call}. */
@NullMarked
package dev.autoapi.internal.transaction;

import org.jspecify.annotations.NullMarked;
