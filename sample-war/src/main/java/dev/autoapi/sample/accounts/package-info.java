/**
 * Accounts, and the tokens that they sign in with. This stands in for an identity provider, so that the sample runs by
 * itself. With a real one, remove this package and its file under {@code META-INF/services}, and set
 * {@code mp.jwt.verify.issuer} to the provider's URL.
 */
@NullMarked
package dev.autoapi.sample.accounts;

import org.jspecify.annotations.NullMarked;
