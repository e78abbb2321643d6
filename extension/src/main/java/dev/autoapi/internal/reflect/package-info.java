/** What Java reflection leaves to its callers: generic types and parameter names. Uses no other package of ours. */
@NullMarked
package dev.autoapi.internal.reflect;

import org.jspecify.annotations.NullMarked;
