package dev.abapformats.engine.plan;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.plugin.Findings;

/** What the source would show of the target's version of an object. Only what it would show, and does not, was deleted. */
@FunctionalInterface
public interface SourceProjection {
    /**
     * The source's version as it would be, had nobody changed it.
     *
     * @param old the target's version
     * @param incoming the source's version as it is
     */
    AbapObject of(AbapObject old, AbapObject incoming, Findings findings);
}
