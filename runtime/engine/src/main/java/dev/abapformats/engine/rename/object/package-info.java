/** Puts new names into one object, and lists the places that it leaves. */
@NullMarked
package dev.abapformats.engine.rename.object;

import org.jspecify.annotations.NullMarked;
