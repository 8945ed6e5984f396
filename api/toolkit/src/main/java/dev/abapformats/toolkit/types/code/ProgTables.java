package dev.abapformats.toolkit.types.code;

import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of a program. */
public final class ProgTables implements Supplier<Mapping> {
    static final String DIRECTORY = """
            DBAPL directory.databaseApplication
            DBNA  directory.database
            RLOAD directory.language
            CLAS  directory.programClass
            SQLX  directory.sqlChecks
            """;

    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("TRDIR", "NAME")
                        .when((reading, row) -> row.is("NAME", reading.name()))
                        .columns(DIRECTORY)
                        .columns("""
                            UCCHECK header.abapLanguageVersion
                            SUBC    generalInformation.programType
                            RSTAT   generalInformation.programStatus
                            FIXPT   generalInformation.fixPointArithmetic
                            EDTX    generalInformation.editLocked
                            SSET    generalInformation.startsUsingVariant
                            SECU    generalInformation.authorizationGroup
                            APPL    generalInformation.application
                            LDBNAME logicalDatabase.name
                            TYPE    logicalDatabase.selectionScreen
                            """)
                        .onWrite((writing, program, row) -> row.fill("RLOAD", writing.language())),
                Titles.inDirectory("NAME"),
                Titles.inTextPool("PROGRAM"),
                new TextPool(),
                screens(),
                screenTitles(),
                new LongTexts());
    }

    /** Selection screens are generated from the source, so they are not among an object's screens. */
    static Table screens() {
        return Table.of("D020S", "")
                .each("screens[DNUM]")
                .when((reading, row) -> reading.bare().sources().containsKey(Sources.SCREEN + row.get("DNUM")))
                .columns("TYPE type, FNUM nextScreen, DGRP group, NOLI lines, NOCO columns, SPRA language")
                .onWrite((writing, screen, row) ->
                        row.set("PROG", SapTables.mainProgram(writing.object().key())));
    }

    static Table screenTitles() {
        return Table.of("D020T", "")
                .about("screens[DYNR]")
                .language("LANG")
                .columns("DTXT description")
                .onWrite((writing, screen, row) ->
                        row.set("PROG", SapTables.mainProgram(writing.object().key())));
    }
}
