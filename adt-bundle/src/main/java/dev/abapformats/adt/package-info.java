/** The format adt, and SAP systems as sources. */
@NullMarked
package dev.abapformats.adt;

import org.jspecify.annotations.NullMarked;
