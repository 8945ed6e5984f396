/** Converts a git history: each commit through the pipeline, and the results into a new git repository. */
@NullMarked
package dev.abapformats.engine.history;

import org.jspecify.annotations.NullMarked;
