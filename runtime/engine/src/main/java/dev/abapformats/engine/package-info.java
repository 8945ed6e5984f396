/** The implementation of the operations. On a plain class path, start at {@link dev.abapformats.engine.Engine}. */
@NullMarked
package dev.abapformats.engine;

import org.jspecify.annotations.NullMarked;
