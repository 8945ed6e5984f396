/** Compares objects by meaning. */
@NullMarked
package dev.abapformats.engine.compare;

import org.jspecify.annotations.NullMarked;
