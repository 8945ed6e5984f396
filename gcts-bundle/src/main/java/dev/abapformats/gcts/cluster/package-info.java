/** SAP's data clusters: what ABAP's EXPORT statement writes, and the table rows that hold it. */
@NullMarked
package dev.abapformats.gcts.cluster;

import org.jspecify.annotations.NullMarked;
