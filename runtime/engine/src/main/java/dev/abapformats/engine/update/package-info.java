/** Writes objects over their earlier versions, keeping what only the target holds. */
@NullMarked
package dev.abapformats.engine.update;

import org.jspecify.annotations.NullMarked;
