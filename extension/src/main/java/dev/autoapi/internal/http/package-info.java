/** One request and its answer, as the features see them. Uses only the model. */
@NullMarked
package dev.autoapi.internal.http;

import org.jspecify.annotations.NullMarked;
