/** Reads settings and gathers the problems that stop a deployment. Uses no other package of ours. */
@NullMarked
package dev.autoapi.internal.settings;

import org.jspecify.annotations.NullMarked;
