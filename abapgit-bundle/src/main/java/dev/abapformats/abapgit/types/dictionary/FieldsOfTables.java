package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;

/** Marks what the dictionary copies from a table into the field of a view or lock object. */
public final class FieldsOfTables implements XmlStep {
    @Override
    public void addTo(XmlType type, View section) {
        section.derivedIf(FieldsOfTables::followsFromTable);
    }

    private static boolean followsFromTable(Struct field, String element) {
        return element.equals("ROLLNAMEVI")
                ? field.text("ROLLCHANGE").isEmpty()
                : Sections.FIELD_FACTS.contains(element) && !element.equals("TABNAME");
    }
}
