/** Finds the references in one source, or in the properties of one object. None of this is a syntax check. */
@NullMarked
package dev.abapformats.engine.references.scan;

import org.jspecify.annotations.NullMarked;
