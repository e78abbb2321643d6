/** Books and their authors. */
@NullMarked
package dev.autoapi.sample.catalog;

import org.jspecify.annotations.NullMarked;
