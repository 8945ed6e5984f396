/** Finds where a reference of the model stands in the files that hold it, whatever their format. */
@NullMarked
package dev.abapformats.engine.references.locate;

import org.jspecify.annotations.NullMarked;
