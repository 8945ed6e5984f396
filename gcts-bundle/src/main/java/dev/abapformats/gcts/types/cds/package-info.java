/** CDS and RAP. */
@NullMarked
package dev.abapformats.gcts.types.cds;

import org.jspecify.annotations.NullMarked;
