/** Where the container enters, and where the features are put together. No other package uses this one. */
@NullMarked
package dev.autoapi.internal.boot;

import org.jspecify.annotations.NullMarked;
