package dev.abapformats.engine.plan;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.plugin.Findings;

/** Tells the source's edits from what it merely does not show. Only what it would show, and does not, was deleted. */
@FunctionalInterface
public interface Reconciler {
    /** The target's version of an object, with the edits of the source's, which is in another format. */
    AbapObject overlay(AbapObject old, AbapObject incoming, Findings findings);
}
