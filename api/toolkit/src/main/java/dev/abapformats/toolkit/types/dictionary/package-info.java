/** The ABAP dictionary. */
@NullMarked
package dev.abapformats.toolkit.types.dictionary;

import org.jspecify.annotations.NullMarked;
