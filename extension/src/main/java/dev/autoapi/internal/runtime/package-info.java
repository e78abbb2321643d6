/** The only place that knows the names of RESTEasy and Jersey. Uses no other package of ours. */
@NullMarked
package dev.autoapi.internal.runtime;

import org.jspecify.annotations.NullMarked;
