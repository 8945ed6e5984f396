/** Finds the faults of a whole repository. */
@NullMarked
package dev.abapformats.engine.validate;

import org.jspecify.annotations.NullMarked;
