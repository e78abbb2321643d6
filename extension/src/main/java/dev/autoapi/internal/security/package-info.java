/**
 * Finds out who is calling, and decides whether they may. The request's JAX-RS {@code SecurityContext} is the one
 * source of identity, whether the container, one of the application's filters or our own filter has set it.
 */
@NullMarked
package dev.autoapi.internal.security;

import org.jspecify.annotations.NullMarked;
