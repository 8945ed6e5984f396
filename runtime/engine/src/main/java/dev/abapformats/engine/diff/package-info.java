/** Compares two repositories on the model. */
@NullMarked
package dev.abapformats.engine.diff;

import org.jspecify.annotations.NullMarked;
