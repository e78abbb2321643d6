/** Decides who may call an action. */
@NullMarked
package dev.autoapi.internal.security;

import org.jspecify.annotations.NullMarked;
