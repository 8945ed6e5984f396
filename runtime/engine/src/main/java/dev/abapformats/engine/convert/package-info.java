/** Converts objects for a target that lacks them, and accounts for what is lost. */
@NullMarked
package dev.abapformats.engine.convert;

import org.jspecify.annotations.NullMarked;
