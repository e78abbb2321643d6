/** Customers' orders. Uses the catalog, which does not know about them. */
@NullMarked
package dev.autoapi.sample.orders;

import org.jspecify.annotations.NullMarked;
