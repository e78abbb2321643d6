/** Serves the descriptions of the API. It reads the finished model, and only the composition root uses it. */
@NullMarked
package dev.autoapi.internal.description;

import org.jspecify.annotations.NullMarked;
