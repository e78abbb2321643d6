/** What tokens and signed requests have in common. Uses only {@code settings}. */
@NullMarked
package dev.autoapi.internal.credential;

import org.jspecify.annotations.NullMarked;
