/** Finds the faults of one object. */
@NullMarked
package dev.abapformats.engine.check;

import org.jspecify.annotations.NullMarked;
