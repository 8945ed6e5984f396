/** Indexes a tree in its format, and reads its objects into the model. */
@NullMarked
package dev.abapformats.engine.read;

import org.jspecify.annotations.NullMarked;
