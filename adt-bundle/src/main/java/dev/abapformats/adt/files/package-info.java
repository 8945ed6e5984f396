/** Which documents there are, and how they are sorted into objects. */
@NullMarked
package dev.abapformats.adt.files;

import org.jspecify.annotations.NullMarked;
