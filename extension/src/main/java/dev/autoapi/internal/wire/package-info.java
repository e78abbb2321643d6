/** Writes results and failures in the format of their action. */
@NullMarked
package dev.autoapi.internal.wire;

import org.jspecify.annotations.NullMarked;
