/** Merges three versions of one object of the model. Nothing here knows a file or a format. */
@NullMarked
package dev.abapformats.engine.merge.model;

import org.jspecify.annotations.NullMarked;
