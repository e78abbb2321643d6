/** One request and its answer, as the features see them. Uses the model and {@code failure}. */
@NullMarked
package dev.autoapi.internal.http;

import org.jspecify.annotations.NullMarked;
