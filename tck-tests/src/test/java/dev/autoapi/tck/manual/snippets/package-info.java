/** The manual's Java snippets, with what they need to compile. Nothing here runs: {@code ManualTest} compares the texts. */
package dev.autoapi.tck.manual.snippets;
