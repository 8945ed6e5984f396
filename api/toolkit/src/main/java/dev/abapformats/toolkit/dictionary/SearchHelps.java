package dev.abapformats.toolkit.dictionary;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;

/** SHLP, and the attachment of a search help to a field of a table or view. */
final class SearchHelps {
    static final Mapping MAPPING = Mapping.of(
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
            SapTables.descriptions("DD30T", "SHLPNAME", "DDLANGUAGE", "DDTEXT"),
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
                    .when(SearchHelps::isAboutAnother)
                    .position("SHPOSITION")
                    .columns("HIDEFLAG hidden, VIASHLP via"),
            Table.of("DD33S", "SHLPNAME")
                    .each("assignments[FIELDNAME,SUBSHLP,SUBFIELD]")
                    .when(SearchHelps::isAboutAnother)
                    .columns("VALUEDIREC direction, DEFAULTVAL defaultValue, DEFAULTTYP defaultKind"),
            new LongTexts());

    private SearchHelps() {}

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
