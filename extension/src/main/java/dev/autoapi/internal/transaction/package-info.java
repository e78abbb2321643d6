/** Rolls back the transaction of a failed call where the platform would commit it. It may use the model. */
@NullMarked
package dev.autoapi.internal.transaction;

import org.jspecify.annotations.NullMarked;
