package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of a table type. */
public final class TtypTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DD40L", "TYPENAME")
                        .columns(Headers.VERSION)
                        .columns("""
                            ROWKIND    rowType.category
                            ROWTYPE    rowType.typeName
                            REFTYPE    rowType.resolved.referenceType
                            RANGE_CTYP range.typeName
                            ACCESSMODE accessType
                            OCCURS     initialRows
                            GENERIC    isGeneric
                            KEYDEF     primaryKey.definition
                            KEYKIND    primaryKey.kind
                            ALIAS      primaryKey.alias
                            FURTHERSECKEY furtherSecondaryKeys
                            PROXYTYPE  proxy
                            """)
                        .onRead(TtypTables::read)
                        .onWrite(TtypTables::write),
                Headers.descriptions("DD40T", "TYPENAME", "DDLANGUAGE", "DDTEXT"),
                Table.of("DD42S", "TYPENAME")
                        .where("SECKEYNAME", "")
                        .each("primaryKey.components[KEYFIELD]")
                        .position("KEYFDPOS")
                        .columns("ROWTYPEPOS rowPosition"),
                Table.of("DD43L", "TYPENAME")
                        .each("secondaryKeys[SECKEYNAME]")
                        .columns("SECKEYUNIQUE unique, ACCESSMODE accessType, KIND definition"),
                Table.of("DD43T", "TYPENAME")
                        .about("secondaryKeys[SECKEYNAME]")
                        .language("DDLANGUAGE")
                        .columns("KEYDESCRIPTION description"),
                Table.of("DD42S", "TYPENAME")
                        .each("secondaryKeys[SECKEYNAME].components[KEYFIELD]")
                        .position("KEYFDPOS")
                        .columns("ROWTYPEPOS rowPosition"),
                new LongTexts());
    }

    private static void read(Reading reading, Row row, Draft type) {
        BuiltInType.of(row).readInto(type.child(row.has("ROWTYPE") ? "rowType.resolved" : "rowType"));
        type.set("isRange", Flag.of(row.is("TTYPKIND", "R")));
        new BuiltInType(row.get("CTDATATYPE"), row.number("CTLENG"), row.number("CTDECIMALS"))
                .readInto(type.child(row.has("RANGE_CTYP") ? "range.resolved" : "range"));
    }

    private static void write(Writing writing, Struct type, Row row) {
        BuiltInType element = BuiltInType.of(type.struct(row.has("RANGE_CTYP") ? "range.resolved" : "range"));
        BuiltInType.of(type.struct(row.has("ROWTYPE") ? "rowType.resolved" : "rowType"))
                .writeTo(row)
                .set("TTYPKIND", type.flag("isRange") ? "R" : "")
                .set("CTDATATYPE", element.code())
                .set("CTLENG", element.length())
                .set("CTDECIMALS", element.decimals())
                .set("KEYFDCOUNT", type.list("primaryKey.components").size());
    }
}
