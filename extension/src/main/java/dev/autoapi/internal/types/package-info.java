/**
 * The one description of Java types as they travel: what binding reads, and what the API's descriptions publish. It
 * follows JSON-B's rules. Start at {@link dev.autoapi.internal.types.TypeCatalog}. Uses the public API, {@code reflect}
 * and {@code settings}.
 */
@NullMarked
package dev.autoapi.internal.types;

import org.jspecify.annotations.NullMarked;
