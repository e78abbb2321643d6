/** A bookshop: a catalog that anyone can read and editors can change, and orders for signed-in customers. */
@NullMarked
package dev.autoapi.sample;

import org.jspecify.annotations.NullMarked;
