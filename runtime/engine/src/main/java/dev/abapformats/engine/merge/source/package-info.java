/** Merges source code by method and by declaration, and then by line. */
@NullMarked
package dev.abapformats.engine.merge.source;

import org.jspecify.annotations.NullMarked;
