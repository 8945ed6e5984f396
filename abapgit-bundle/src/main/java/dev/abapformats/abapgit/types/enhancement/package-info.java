/** The XML of enhancements. */
@NullMarked
package dev.abapformats.abapgit.types.enhancement;

import org.jspecify.annotations.NullMarked;
