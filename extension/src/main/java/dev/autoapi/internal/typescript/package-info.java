/** Writes the outline of an API as one ES module, in TypeScript or in JavaScript. */
@NullMarked
package dev.autoapi.internal.typescript;

import org.jspecify.annotations.NullMarked;
