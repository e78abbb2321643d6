/**
 * Verifies bearer JWTs, and keeps the keys for that up to date. The only package that knows Nimbus. Uses
 * {@code credential}, {@code failure}, {@code settings} and {@code textfile}.
 */
@NullMarked
package dev.autoapi.internal.token;

import org.jspecify.annotations.NullMarked;
