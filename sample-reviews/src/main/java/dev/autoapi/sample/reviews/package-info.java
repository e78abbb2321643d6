/** A module of the bookshop: customers review books. It uses only the shop's {@code api} package. */
@NullMarked
package dev.autoapi.sample.reviews;

import org.jspecify.annotations.NullMarked;
