/**
 * What an application needs to publish its services. Packages under {@code dev.autoapi.internal} are not API and may
 * change in any release.
 */
@NullMarked
package dev.autoapi;

import org.jspecify.annotations.NullMarked;
