/** Spreads work over threads, and keeps its results in order. */
@NullMarked
package dev.abapformats.engine.parallel;

import org.jspecify.annotations.NullMarked;
