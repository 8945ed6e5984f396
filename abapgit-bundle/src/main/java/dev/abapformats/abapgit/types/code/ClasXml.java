package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.IncludeTemplates;
import dev.abapformats.toolkit.mapping.Row;

/** Finds out whether a class has tests. */
public final class ClasXml implements XmlStep {

    @Override
    public void addTo(XmlType type, View section) {
        section.onWrite(ClasXml::flagTests);
    }

    /** Whether someone has written into a class's test include, be it only a helper or a comment. */
    static boolean hasTestInclude(AbapObject object) {
        return !IncludeTemplates.isUntouched(object.sources().getOrDefault("testclasses", ""));
    }

    /** Without the flag, a pull discards the include. */
    private static void flagTests(Output output, Row row) {
        row.fill("WITH_UNIT_TESTS", hasTestInclude(output.writing().object()) ? "X" : "");
    }
}
