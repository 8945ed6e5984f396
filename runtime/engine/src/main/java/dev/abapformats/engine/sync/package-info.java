/** Merges two repositories into each other. It knows their versions as trees, and nothing of git. */
@NullMarked
package dev.abapformats.engine.sync;

import org.jspecify.annotations.NullMarked;
