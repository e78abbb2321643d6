/** Reads settings and gathers the problems that stop a deployment. Uses {@code textfile} and {@code reflect}. */
@NullMarked
package dev.autoapi.internal.settings;

import org.jspecify.annotations.NullMarked;
