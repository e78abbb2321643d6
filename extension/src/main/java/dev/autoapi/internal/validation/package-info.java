/**
 * Bean Validation of an action's inputs: once, in the caller's language, with paths as the caller spells them. Uses
 * {@code values} and what that may use.
 */
@NullMarked
package dev.autoapi.internal.validation;

import org.jspecify.annotations.NullMarked;
