/** Reads the inputs of an action from a request. */
@NullMarked
package dev.autoapi.internal.binding;

import org.jspecify.annotations.NullMarked;
