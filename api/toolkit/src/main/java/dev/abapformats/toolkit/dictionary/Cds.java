package dev.abapformats.toolkit.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;

/** DDLS, DCLS, DDLX and BDEF, without their sources, which each format keeps in its own way. */
final class Cds {
    static final String VERSION = "ABAP_LANGUAGE_VERSION header.abapLanguageVersion";

    static final Mapping DATA_DEFINITION = Mapping.of(
            Table.of("DDDDLSRC", "DDLNAME")
                    .columns(VERSION)
                    .columns("SOURCE_ORIGIN sourceOrigin, SOURCE_TYPE sourceType, PARENTNAME parentName")
                    .columns("BASEINFO baseInfo"),
            SapTables.descriptions("DDDDLSRCT", "DDLNAME", "DDLANGUAGE", "DDTEXT"));

    static final Mapping ACCESS_CONTROL = Mapping.of(
            Table.of("ACMDCLSRC", "DCLNAME").columns(VERSION).columns("DCL_TYPE accessType"),
            SapTables.descriptions("ACMDCLSRCT", "DCLNAME", "DCLLANGUAGE", "DDTEXT"));

    static final Mapping METADATA_EXTENSION = Mapping.of(
            Table.of("DDLXSRC", "DDLXNAME").columns(VERSION),
            SapTables.descriptions("DDLXSRCT", "DDLXNAME", "LANGUAGE", "DESCRIPTION"));

    static final Mapping BEHAVIOR = Mapping.of(
            Table.of("TRDIR", "")
                    .columns("BASE_BDEF extendedBehaviorDefintion.name")
                    .onRead((reading, row, item) -> SapTables.readVersion(row.get("UCCHECK"), item))
                    .onWrite((writing, item, row) -> row.set("NAME", SapTables.include(writing.name(), "BD"))
                            .set("UCCHECK", SapTables.programVersion(item))),
            SapTables.descriptions("TRDIRT", "", "SPRSL", "TEXT")
                    .onWrite((writing, item, row) -> row.set("NAME", SapTables.include(writing.name(), "BD"))));

    private Cds() {}
}
