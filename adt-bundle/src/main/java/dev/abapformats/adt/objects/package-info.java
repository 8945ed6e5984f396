/** Reads the documents of one object into the model. */
@NullMarked
package dev.abapformats.adt.objects;

import org.jspecify.annotations.NullMarked;
