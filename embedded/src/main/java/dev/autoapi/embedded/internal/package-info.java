/** What must be public for the service loader to find it. Not API. */
@NullMarked
package dev.autoapi.embedded.internal;

import org.jspecify.annotations.NullMarked;
