/** SAP's ABAP file formats (AFF) as a format plug-in. */
@NullMarked
package dev.abapformats.aff;

import org.jspecify.annotations.NullMarked;
