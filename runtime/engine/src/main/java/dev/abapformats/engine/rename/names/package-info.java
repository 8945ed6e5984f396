/** Decides what each name becomes, and checks the new names. */
@NullMarked
package dev.abapformats.engine.rename.names;

import org.jspecify.annotations.NullMarked;
