/** Writes a target completely, or not at all. */
@NullMarked
package dev.abapformats.engine.output;

import org.jspecify.annotations.NullMarked;
