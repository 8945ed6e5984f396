/** Brings the changes between two repositories into a third, in any mix of formats. */
@NullMarked
package dev.abapformats.engine.merge;

import org.jspecify.annotations.NullMarked;
