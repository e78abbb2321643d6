/**
 * Binds named texts, as queries, paths, headers, cookies and forms bring them, by the same rules as JSON bodies. Uses
 * {@code json} and what that may use.
 */
@NullMarked
package dev.autoapi.internal.text;

import org.jspecify.annotations.NullMarked;
