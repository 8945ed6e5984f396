package dev.abapformats.abapgit.types.system;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;

/** Finds a package's parent. */
public final class DevcXml implements XmlStep {
    @Override
    public void addTo(XmlType type, View section) {
        type.afterReading(DevcXml::addParentPackage);
    }

    /** Only the folders tell a package's parent. */
    private static void addParentPackage(Input input) {
        Tables tables = input.tables();
        Row row = tables.rows("TDEVC").isEmpty() ? tables.add("TDEVC") : tables.first("TDEVC");
        row.set(
                "PARENTCL",
                input.repository().packages().getOrDefault(input.key().name(), ""));
    }
}
