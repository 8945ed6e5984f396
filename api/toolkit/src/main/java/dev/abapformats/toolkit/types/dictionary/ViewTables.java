package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of a view. */
public final class ViewTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DD25L", "VIEWNAME")
                        .columns(Headers.VERSION)
                        .columns("""
                    VIEWCLASS  category
                    ROOTTAB    rootTable
                    CUSTOMAUTH deliveryClass
                    GLOBALFLAG dataMaintenance
                    VIEWGRANT  access
                    READONLY   readOnly
                    APPLCLASS  applicationClass
                    MASTERLANG masterLanguage
                    """)
                        .onWrite((writing, view, row) -> row.set("AGGTYPE", "V")),
                Headers.descriptions("DD25T", "VIEWNAME", "DDLANGUAGE", "DDTEXT"),
                new AuthorizationGroup("V"),
                Table.of("DD26S", "VIEWNAME")
                        .each("tables[TABNAME]")
                        .position("TABPOS")
                        .columns("FORTABNAME foreignTable, FORFIELD foreignField, FORDIR foreignDirection"),
                Table.of("DD27S", "VIEWNAME")
                        .each("fields[VIEWFIELD,TABNAME,FIELDNAME]")
                        .position("OBJPOS")
                        .columns("KEYFLAG key, RDONLY maintenance, ROLLNAME typeName, ROLLCHANGE typeChanged")
                        .onRead((reading, row, field) -> {
                            reading.properties().alias("fields", row.get("VIEWFIELD"), field);
                            field.set("ownTypeName", row.has("ROLLCHANGE") ? row.get("ROLLNAME") : "");
                        })
                        .onWrite((writing, field, row) -> row.set("ROLLNAME", field.text("ownTypeName"))
                                .fill("ROLLNAME", field.text("typeName"))),
                ShlpTables.attachment(),
                ShlpTables.attachmentParameters(),
                ShlpTables.unboundParameters(),
                Table.of("DD28J", "VIEWNAME")
                        .where("SOURCE", "S")
                        .each("joins[]")
                        .columns(
                                "LTAB leftTable, LFIELD leftField, OPERATOR operator, RTAB rightTable, RFIELD rightField"),
                Table.of("DD28V", "CONDNAME")
                        .each("conditions[]")
                        .position("POSITION")
                        .columns("TABNAME table, FIELDNAME field, NEGATION negation, OPERATOR operator")
                        .columns("CONSTANTS value, CONTLINE continued, AND_OR connective")
                        // Each join condition takes two lines of the same list.
                        .onWrite((writing, item, row) -> row.set(
                                "POSITION",
                                row.number("POSITION")
                                        + 2 * writing.properties().list("joins").size())),
                new LongTexts());
    }
}
