/**
 * The application model, which routing, access checks and descriptions all read, and the ways to shape it: providers,
 * conventions and the builder. It depends on no feature.
 */
@NullMarked
package dev.autoapi.model;

import org.jspecify.annotations.NullMarked;
