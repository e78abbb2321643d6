/**
 * Calls application services from another Java program. Start at {@link dev.autoapi.client.ApiClient}. It uses the
 * server's own routing rules and description of types, and no container.
 */
@NullMarked
package dev.autoapi.client;

import org.jspecify.annotations.NullMarked;
