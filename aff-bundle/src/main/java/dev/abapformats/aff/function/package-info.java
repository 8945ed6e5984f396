/** Function groups: includes and function modules as sub-objects, with the signature as a statement. */
@NullMarked
package dev.abapformats.aff.function;

import org.jspecify.annotations.NullMarked;
