/**
 * Builds WARs, deploys them on the runtime under test and calls them over HTTP. A test starts at {@link
 * dev.autoapi.tck.harness.War}. Nothing here knows the extension's internals.
 */
package dev.autoapi.tck.harness;
