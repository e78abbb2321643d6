/** Reads settings and gathers the problems that stop a deployment. Uses only {@code textfile}. */
@NullMarked
package dev.autoapi.internal.settings;

import org.jspecify.annotations.NullMarked;
