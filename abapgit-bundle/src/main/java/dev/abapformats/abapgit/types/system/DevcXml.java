package dev.abapformats.abapgit.types.system;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.function.Supplier;

/** The files of a package. */
public final class DevcXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DEVC", "TDEVC")
                                .join("TDEVCT")
                                .columns("""
                            CTEXT -AS4USER -KORRFLAG COMP_POSID COMPONENT ~TPCLASS -LANGUAGE -MASTERLANG -NAMESPACE
                            SRV_CHECK CLI_CHECK RESTRICTED MAINPACK ENCAPSULATION PACKKIND=PACKAGE_KIND SWITCH_ID
                            -CREATED_BY -CREATED_ON -CHANGED_BY -CHANGED_ON -COMP_TEXT -DLVU_TEXT -LAYER_TEXT -TRANSLATION_DEPTH_TEXT
                            """)
                                // abapGit reads no element of the column's own name, but files that have one mean it.
                                .columns("~PACKAGE_KIND=MISPLACED_KIND")
                                .onRead((name, row) -> row.fill("PACKAGE_KIND", row.get("MISPLACED_KIND"))),
                        View.rows("PERMISSION", "SCOMPPDTLN", "PERMISSION")
                                .columns("-CLIENT_PAK *INTF_NAME ERR_SEVER -PACK_NAME"))
                .afterReading(DevcXml::addParentPackage);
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
