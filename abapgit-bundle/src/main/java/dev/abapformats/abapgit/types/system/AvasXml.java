package dev.abapformats.abapgit.types.system;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of a classification. Its header has the cells that all its rows share. */
public final class AvasXml implements Supplier<XmlType> {
    private static final String TABLE = "CLS_ASSIGNMENT";
    private static final String HEADER = "HEADER";

    @Override
    public XmlType get() {
        return XmlType.of(View.group("AVAS")
                        .with(
                                View.structure(HEADER, HEADER)
                                        .columns("*GUID ATTRIBUTE")
                                        .with(View.group("OBJECT").columns("TROBJTYPE SOBJ_NAME OBJECT_TYPE SUB_KEY")),
                                View.rows("VALUES", "CLS_VALUE_ASSIGNMENT", TABLE)
                                        .sorted("VALUE")
                                        .columns("*VALUE -ICON -SET_BY -CHANGED_ON REMARK")))
                .afterReading(input -> input.tables()
                        .rows(TABLE)
                        .forEach(row -> row.fillFrom(input.tables().first(HEADER))))
                .beforeWriting(output -> output.writing()
                        .tables()
                        .add(HEADER)
                        .fillFrom(output.writing().tables().first(TABLE))
                        .set("GUID", output.writing().name()));
    }
}
