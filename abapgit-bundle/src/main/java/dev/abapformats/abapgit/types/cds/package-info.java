/** CDS and RAP. */
@NullMarked
package dev.abapformats.abapgit.types.cds;

import org.jspecify.annotations.NullMarked;
