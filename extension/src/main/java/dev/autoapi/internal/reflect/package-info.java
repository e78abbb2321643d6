/**
 * What Java leaves to its callers: generic types, parameter names, the ways of class loaders, and lazy values. Uses no
 * other package of ours.
 */
@NullMarked
package dev.autoapi.internal.reflect;

import org.jspecify.annotations.NullMarked;
