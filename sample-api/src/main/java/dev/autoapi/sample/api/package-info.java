/** What the bookshop offers its modules. The shop itself knows none of them. */
@NullMarked
package dev.autoapi.sample.api;

import org.jspecify.annotations.NullMarked;
