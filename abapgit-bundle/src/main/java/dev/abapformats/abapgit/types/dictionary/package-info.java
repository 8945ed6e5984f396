/** The ABAP dictionary. */
@NullMarked
package dev.abapformats.abapgit.types.dictionary;

import org.jspecify.annotations.NullMarked;
