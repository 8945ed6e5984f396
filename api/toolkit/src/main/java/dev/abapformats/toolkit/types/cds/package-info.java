/** CDS and RAP. */
@NullMarked
package dev.abapformats.toolkit.types.cds;

import org.jspecify.annotations.NullMarked;
