/**
 * Verifies signed requests (RFC 9421 with HMAC-SHA256) and their bodies (RFC 9530), and refuses replays. Uses the
 * public API, {@code credential}, {@code failure} and {@code settings}.
 */
@NullMarked
package dev.autoapi.internal.signature;

import org.jspecify.annotations.NullMarked;
