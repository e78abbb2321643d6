/**
 * The rules that all input shares, whether it comes as JSON or as text: exact simple values, the making of objects,
 * paging, limits, and the errors found on the way. Uses the public API, {@code types}, {@code failure}, {@code reflect}
 * and {@code settings}.
 */
@NullMarked
package dev.autoapi.internal.values;

import org.jspecify.annotations.NullMarked;
