package dev.abapformats.toolkit.types.code;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.screens.GuiStatus;
import dev.abapformats.toolkit.screens.Screens;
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
                new Screens(),
                new GuiStatus(),
                new LongTexts());
    }
}
