package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;

/** Code that a line {@code step} of a file {@code CODE.sections} names. */
public interface XmlStep {
    /** Adds to the type, or to the section that the line stands in. */
    void addTo(XmlType type, View section);
}
