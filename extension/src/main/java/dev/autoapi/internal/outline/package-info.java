/**
 * The API as its callers meet it: calls, the places of their values, and the names of services and types. OpenAPI and
 * the clients are all written from it. It reads the model, {@code types} and {@code wire}, and knows no request.
 */
@NullMarked
package dev.autoapi.internal.outline;

import org.jspecify.annotations.NullMarked;
