/** Runs an action: binds its inputs, calls the bean and has the outcome written. Uses {@code binding} and {@code wire}. */
@NullMarked
package dev.autoapi.internal.call;

import org.jspecify.annotations.NullMarked;
