/** The XML of the types that connect systems. */
@NullMarked
package dev.abapformats.abapgit.types.communication;

import org.jspecify.annotations.NullMarked;
