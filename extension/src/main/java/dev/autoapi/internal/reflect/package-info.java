/**
 * What Java reflection leaves to its callers: generic types, parameter names and the ways of class loaders. Uses no
 * other package of ours.
 */
@NullMarked
package dev.autoapi.internal.reflect;

import org.jspecify.annotations.NullMarked;
