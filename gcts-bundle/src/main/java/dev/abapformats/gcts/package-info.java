/** The gCTS format: objects as SAP systems dump them, in table rows and includes. */
@NullMarked
package dev.abapformats.gcts;

import org.jspecify.annotations.NullMarked;
