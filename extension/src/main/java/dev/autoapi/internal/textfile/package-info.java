/** Reads the text files that people edit, however their editor has saved them. Uses no other package of ours. */
@NullMarked
package dev.autoapi.internal.textfile;

import org.jspecify.annotations.NullMarked;
