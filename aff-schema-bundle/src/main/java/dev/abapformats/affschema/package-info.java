/** The aff-schema command: JSON schemas from ABAP types, and the compatibility of their changes. */
@NullMarked
package dev.abapformats.affschema;

import org.jspecify.annotations.NullMarked;
