package dev.abapformats.abapgit.types.customizing;

import dev.abapformats.abapgit.types.PlainXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.function.Supplier;

/** The XML of a view cluster. It has the texts of the repository's main language only. */
public final class VclsXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        ObjectType type = ObjectTypes.of("VCLS").orElseThrow();
        return XmlType.of(
                View.structure("VCLDIR", "VCLDIR")
                        .join("VCLDIRT")
                        .columns("*VCLNAME TEXT -CHANGEDATE -AUTHOR EXITPROG HIEROPSOFF READKIND BASEVCL"),
                // abapGit spells this section so.
                View.rows("VLCSTRUC_TAB", "V_VCLSTRUC", "VCLSTRUC")
                        .join("VCLSTRUCT", "OBJECT")
                        .sorted("OBJPOS")
                        .columns("~VCLNAME *OBJECT OBJECTTEXT PREDOBJECT DEPENDENCY OBJPOS:2 OBJLEVEL:2")
                        .columns("STARTOBJ SUPPRESS CARDINAL SWITCH_ID"),
                PlainXml.rows("VCLSTRUDEP_TAB", "V_VCLSTDEP", PlainXml.tableOf(type, "VCLSTRUDEP")),
                PlainXml.rows("VCLMF_TAB", "V_VCLMF", PlainXml.tableOf(type, "VCLMF")));
    }
}
