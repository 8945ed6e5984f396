package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import java.util.function.Supplier;

/** The tables of a search help. */
public final class ShlpTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("DD30L", "SHLPNAME").columns("""
                    ISSIMPLE     elementary
                    SELMETHOD    selectionMethod
                    SELMTYPE     selectionMethodType
                    TEXTTAB      textTable
                    SELMEXIT     exit
                    HOTKEY       hotKey
                    DIALOGTYPE   dialogType
                    AUTOSUGGEST  autoSuggest
                    FUZZY_SEARCH fuzzySearch
                    FUZZY_SIMILARITY fuzzySimilarity
                    ELEMEXI      hasElementaryHelps
                    ATTACHEXI    isAttached
                    """),
                Headers.descriptions("DD30T", "SHLPNAME", "DDLANGUAGE", "DDTEXT"),
                Table.of("DD32S", "SHLPNAME")
                        .each("parameters[FIELDNAME]")
                        .position("FLPOSITION")
                        .columns("""
                            ROLLNAME   typeName
                            ROLLCHANGE typeChanged
                            SHLPINPUT  import
                            SHLPOUTPUT export
                            SHLPSELPOS selectionPosition
                            SHLPSELDIS selectionDisplayOnly
                            SHLPLISPOS listPosition
                            DEFAULTVAL defaultValue
                            DEFAULTTYP defaultKind
                            SCRLEN3    labelLength
                            """),
                Table.of("DD31S", "SHLPNAME")
                        .each("includes[SUBSHLP]")
                        .when(ShlpTables::isAboutAnother)
                        .position("SHPOSITION")
                        .columns("HIDEFLAG hidden, VIASHLP via"),
                Table.of("DD33S", "SHLPNAME")
                        .each("assignments[FIELDNAME,SUBSHLP,SUBFIELD]")
                        .when(ShlpTables::isAboutAnother)
                        .columns("VALUEDIREC direction, DEFAULTVAL defaultValue, DEFAULTTYP defaultKind"),
                new LongTexts());
    }

    static Table attachment() {
        return Table.of("DD35L", "TABNAME")
                .about("fields[FIELDNAME].searchHelp")
                .columns("SHLPNAME name");
    }

    static Table attachmentParameters() {
        return Table.of("DD36S", "TABNAME")
                .each("fields[FIELDNAME].searchHelp.parameters[SHLPFIELD]")
                .when((reading, row) -> !row.is("SHTYPE", "G"))
                .columns("SHTYPE kind, SHTABLE table, SHFIELD field");
    }

    static Table unboundParameters() {
        return Table.of("DD36S", "TABNAME")
                .where("SHTYPE", "G")
                .each("fields[FIELDNAME].searchHelp.unboundParameters[SHLPFIELD]");
    }

    /** The dictionary lists an elementary search help as including itself. */
    private static boolean isAboutAnother(Reading reading, Row row) {
        return !row.is("SUBSHLP", reading.name());
    }
}
