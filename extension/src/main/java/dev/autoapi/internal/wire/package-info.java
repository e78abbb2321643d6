/** Turns results and failures into answers, in each wire format. It leaves files and streams to their packages. */
@NullMarked
package dev.autoapi.internal.wire;

import org.jspecify.annotations.NullMarked;
