/** Rewrites files in the layout of their format. */
@NullMarked
package dev.abapformats.engine.normalize;

import org.jspecify.annotations.NullMarked;
