/** Works out each action's chain of middleware, and runs it around the binding and the service. Start at {@code Pipeline}. */
@NullMarked
package dev.autoapi.internal.middleware;

import org.jspecify.annotations.NullMarked;
