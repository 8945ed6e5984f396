/** Converts a repository: afresh, over an earlier version, or back onto what was carried. */
@NullMarked
package dev.abapformats.engine.convert;

import org.jspecify.annotations.NullMarked;
