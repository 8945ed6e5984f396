/** The ABAP dictionary. */
@NullMarked
package dev.abapformats.gcts.types.dictionary;

import org.jspecify.annotations.NullMarked;
