/** Gives services and actions their names, verbs and paths, and runs the conventions of users. Uses {@code cdi} and {@code routing}. */
@NullMarked
package dev.autoapi.internal.convention;

import org.jspecify.annotations.NullMarked;
