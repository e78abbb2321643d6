/**
 * Turns results and failures into answers, in each wire format. It may use the model, {@code http}, {@code json},
 * {@code types}, {@code failure}, {@code files} and {@code streams}.
 */
@NullMarked
package dev.autoapi.internal.wire;

import org.jspecify.annotations.NullMarked;
