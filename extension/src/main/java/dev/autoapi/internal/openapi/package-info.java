/** Writes the outline of an API as OpenAPI 3.1, in maps and lists whose order is fixed. */
@NullMarked
package dev.autoapi.internal.openapi;

import org.jspecify.annotations.NullMarked;
