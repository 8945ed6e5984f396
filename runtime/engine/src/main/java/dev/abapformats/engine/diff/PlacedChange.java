package dev.abapformats.engine.diff;

import dev.abapformats.api.operations.Change;
import dev.abapformats.engine.compare.ModelPath;

/** A change, with the place that its path spells. */
record PlacedChange(ModelPath place, Change change) {}
