/**
 * JSON in and out. Input is read by our own strict reader, guided by the description of types, because JSON-B's
 * implementations bend values to fit. Output is JSON-B's. Uses {@code values} and what that may use.
 */
@NullMarked
package dev.autoapi.internal.json;

import org.jspecify.annotations.NullMarked;
