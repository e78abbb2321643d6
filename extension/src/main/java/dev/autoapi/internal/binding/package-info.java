/**
 * Fills the inputs of an action from a request, and validates them. It joins the model and the request to {@code json},
 * {@code text} and {@code validation}. Start at {@link dev.autoapi.internal.binding.Binders}.
 */
@NullMarked
package dev.autoapi.internal.binding;

import org.jspecify.annotations.NullMarked;
