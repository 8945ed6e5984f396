package dev.abapformats.aff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.testkit.TestHost;
import dev.abapformats.toolkit.aff.AffNames;
import dev.abapformats.toolkit.text.JsonText;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectFilesTest {
    @Test
    void writesRequiredValuesAndLeavesOutDefaultsAndExtensions() {
        AbapObject view =
                Aff.object("DDLS", "/ACME/LOANS", "{'baseInfo': '{}'}").withSource("main", "define view\r\nloans");

        assertThat(Aff.write(view))
                .isEqualTo(
                        Aff.texts(
                                "(acme)loans.ddls.acds",
                                "define view\nloans\n",
                                "(acme)loans.ddls.json",
                                Aff.METADATA.replace(
                                        "  }\n",
                                        "  },\n  \"sourceOrigin\": \"abapDevelopmentTools\",\n  \"sourceType\": \"unknown\"\n")));
    }

    @Test
    void writesTheTextPoolInEachLanguage() {
        AbapObject program = Aff.object("PROG", "ZP", """
                        {'textSymbols': [{'id': '001', 'text': ' Due', 'maxLength': 10}, {'id': '002', 'text': 'a=b'}],
                         'selectionTexts': [{'name': 'P_DAY',  'dictionaryReference': true}],
                         'headings': [{'name': 'columnHeader_1', 'text': 'Book'}]}""")
                .withTranslations(
                        Map.of(
                                "en-GB",
                                Aff.json(
                                        "{'header': {'description': 'Lendings'}, 'textSymbols': [{'id': '001', 'text': 'Owed'}]}")));

        Map<String, String> files = Aff.write(program);

        assertThat(files)
                .isEqualTo(
                        Aff.texts(
                                "zp.prog.json", Aff.METADATA,
                                "zp.prog.texts.en.properties", "@MaxLength:10\n001= Due\n\n002=a=b\n",
                                "zp.prog.texts.en-GB.properties", "@MaxLength:10\n001=Owed\n",
                                "zp.prog.i18n.en-GB.properties", "$.header.description=Lendings\n",
                                "zp.prog.selections.en.properties", "@DDICReference\nP_DAY   =.\n",
                                "zp.prog.headings.en.properties",
                                        "listHeader=\n\ncolumnHeader_1=Book\ncolumnHeader_2=\ncolumnHeader_3=\ncolumnHeader_4=\n"));
        assertThat(Aff.read(files).withRemainder(Remainder.NONE)).isEqualTo(program);
    }

    @Test
    void findsATranslatedItemByAnyOfItsValuesOrItsPosition() {
        AbapObject domain = Aff.object(
                "DOMA",
                "ZD",
                "{'fixedValueIntervals': [{'lowLimit': '1', 'highLimit': '5'}, {'lowLimit': '6', 'highLimit': '9'}]}");
        Map<String, String> files = Aff.write(domain);
        files.put(
                "zd.doma.i18n.DE.properties",
                "$.fixedValueIntervals[?(@.lowLimit=='1')].description=Wenig\n$.fixedValueIntervals[1].description=Viel\n");

        assertThat(Aff.read(files).translations()).isEqualTo(Map.of("de", Aff.json("""
                {'fixedValueIntervals': [{'lowLimit': '1', 'highLimit': '5', 'description': 'Wenig'},
                                         {'lowLimit': '6', 'highLimit': '9', 'description': 'Viel'}]}""")));
    }

    @Test
    void keepsADomainsLongTextInItsOwnFile() {
        AbapObject domain = Aff.object("DOMA", "ZD", """
                {'format': {'dataType': 'CHAR', 'length': 1},
                 'longTexts': [{'id': 'DO', 'name': 'ZD', 'lines': [{'format': 'U1', 'line': 'Use'}, {'format': 'AS'}]}]}""");

        Map<String, String> files = Aff.write(domain);

        assertThat(files).containsKey("zd.doma.docu.json");
        assertThat(Aff.read(files).properties()).isEqualTo(domain.properties());
    }

    @Test
    void keepsWhatItDoesNotKnowThroughAChange() {
        AbapObject read = Aff.read(
                "zc.clas.json",
                        Aff.METADATA.replace(
                                "  }\n", "  },\n  \"fixPointArithmetic\": false,\n  \"colour\": \"red\"\n"),
                "zc.clas.i18n.de.properties", "# checked\n$.header.description=Leihen\n$.colour=rot\n",
                "zc.clas.notes.abap", "* notes");

        assertThat(read.remainder().leftovers())
                .extracting(Leftover::path)
                .containsExactly("colour", "comments", "$.colour", "notes.abap");
        assertThat(Aff.write(read.withProperty("header.description", "Fees")
                        .withTranslations(Map.of("de", Aff.json("{'header': {'description': 'Kosten'}}")))))
                .isEqualTo(Aff.texts(
                        "zc.clas.json",
                                Aff.METADATA
                                        .replace("Loans", "Fees")
                                        .replace(
                                                "  }\n",
                                                "  },\n  \"fixPointArithmetic\": false,\n  \"colour\": \"red\"\n"),
                        "zc.clas.i18n.de.properties", "# checked\n$.header.description=Kosten\n$.colour=rot\n",
                        "zc.clas.notes.abap", "* notes"));
    }

    @Test
    void passesATypeOutsideTheVocabularyAsItIs() {
        Map<String, String> files = Aff.texts(
                "zt.dsfd.json",
                Aff.METADATA,
                "zt.dsfd.acds",
                "define type zt: abap.int4;\n",
                "zt.dsfd.i18n.de.properties",
                "$.header.description=Leihen\n");

        AbapObject type = Aff.read(files).withRemainder(Remainder.NONE);

        assertThat(type.description()).isEqualTo("Loans");
        assertThat(type.sources()).containsOnlyKeys("main", "i18n.de.properties");
        assertThat(Aff.write(type)).isEqualTo(files);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TTYP", "VIEW", "SHLP"})
    void inventsNoType(String type) {
        FormatException refusal =
                catchThrowableOfType(FormatException.class, () -> Aff.write(Aff.object(type, "ZA", "{}")));

        assertThat(refusal.diagnostic().code()).isEqualTo(Codes.UNSUPPORTED_TYPE);
        assertThat(new AffFormat().supportedTypes()).hasSize(95).doesNotContain(type);
    }

    @Test
    void refusesAnUnknownVersionByName() {
        String second = Aff.METADATA.replace("\"1\"", "\"2\"");
        Diagnostic refusal = Aff.failure("zc.clas.json", second);

        assertThat(refusal)
                .extracting(Diagnostic::code, Diagnostic::file, Diagnostic::line)
                .containsExactly(Codes.UNSUPPORTED_VERSION, "zc.clas.json", 2);
        assertThat(refusal.message()).startsWith("formatVersion \"2\" of CLAS is not known");
        assertThat(Aff.write(Aff.read("za.cfdf.json", second).withRemainder(Remainder.NONE)))
                .containsValue(second);
    }

    @Test
    void takesAStrayZeroByteForText() {
        AbapObject program = Aff.read("zp.prog.json", Aff.METADATA, "zp.prog.abap", "\0 REPORT zp.\n");

        assertThat(program.sources()).containsEntry("main", "\0 REPORT zp.\n");
    }

    @Test
    void writesNoFunctionStatementThatItCouldNotRead() {
        AbapObject group = Aff.object("FUGR", "ZG", "{}").withSource("function/Z_FEE", "FUNCTION a z_fee.\n");

        assertThatThrownBy(() -> Aff.write(group)).hasMessageContaining("The signature needs");
    }

    @Test
    void writesNoVersionThatItCouldNotRead() {
        AbapObject type = Aff.object("DSFD", "ZT", "{'formatVersion': -1}");

        assertThatThrownBy(() -> Aff.write(type)).hasMessageContaining("no formatVersion -1");
    }

    @ParameterizedTest
    @CsvSource({"bdef,abdl,false", "dcls,acds,false", "ddlx,acds,false", "srvd,acds,false", "ddls,acds,true"})
    void takesTheFinalNewlineOfMostCdsSourcesForLayout(String type, String extension, boolean isKept) {
        String file = "zv." + type + "." + extension;
        AbapObject object = Aff.read("zv." + type + ".json", Aff.METADATA, file, "define\n");

        assertThat(object.sources()).containsEntry("main", isKept ? "define\n" : "define");
        assertThat(Aff.write(object)).containsEntry(file, "define\n");
    }

    @Test
    void readsTheEarlierDialectAndWritesTodays() {
        AbapObject old = Aff.read(
                "zc.clas.global.abap", "CLASS zc DEFINITION.\n", "zc.clas.json", JsonText.pretty(Aff.json("""
                {'$schema': 'clas.json', 'category': 'ExceptionClass', 'methods': [{'name': 'RUN', 'description': 'Runs'}],
                 'header': {'description': 'Loans', 'masterLanguage': 'EN', 'abapLanguageVersion': 'standardUnicode'}}""")));
        AbapObject today = Aff.object(
                        "CLAS",
                        "ZC",
                        "{'category': 'exceptionClass', 'descriptions': {'methods': [{'name': 'RUN', 'description': 'Runs'}]}}")
                .withSource("main", "CLASS zc DEFINITION.\n");

        assertThat(old.withRemainder(Remainder.NONE)).isEqualTo(today);
        assertThat(Aff.write(old)).isEqualTo(Aff.write(today));
    }

    @Test
    void readsTheEarlierShapesOfDomainsAndDataElements() {
        String header = "{'formatVersion': '1', 'header': {'description': 'Loans', 'originalLanguage': 'en'}, ";
        AbapObject domain = Aff.read(
                "zd.doma.json",
                JsonText.pretty(Aff.json(header + "'dataType': 'STRG', 'outputLength': 9, 'valueTable': 'ZT'}")));
        AbapObject element = Aff.read(
                "ze.dtel.json", JsonText.pretty(Aff.json(header + "'dataTypeInformation': {'domainName': 'ZD'}}")));

        assertThat(domain.properties().without("header"))
                .isEqualTo(
                        Aff.json(
                                "{'format': {'dataType': 'STRING'}, 'outputCharacteristics': {'length': 9}, 'valueTable': {'name': 'ZT'}}"));
        assertThat(element.properties().struct("dataTypeInformation"))
                .isEqualTo(Aff.json("{'category': 'domain', 'typeName': 'ZD'}"));
    }

    @Test
    void reportsAMemberThatTodaysEditionHasNoPlaceFor() {
        AbapObject old =
                Aff.read("zv.chkv.json", "{\"header\": {\"masterLanguage\": \"EN\"}, \"referencedVariant\": \"ZW\"}");
        TestHost host = Aff.host();

        assertThat(host.write(old).toString()).doesNotContain("referencedVariant");
        assertThat(host.diagnostics())
                .extracting(Diagnostic::code, Diagnostic::path)
                .containsExactly(tuple(Codes.LOST, "referencedVariant"));
    }

    @Test
    void findsWhatReadingPutsUpWith() {
        assertThat(Aff.check("zi.intf.json", Aff.METADATA, "zi.intf.abap", "")).isEmpty();
        assertThat(Aff.check("zi.intf.json", Aff.METADATA))
                .extracting(Diagnostic::code)
                .containsExactly(Codes.MISSING_SOURCE);
        assertThat(Aff.check("zi.intf.abap", "")).extracting(Diagnostic::code).containsExactly(Codes.MISSING_METADATA);
        assertThat(Aff.check(
                        "zi.intf.json", Aff.METADATA.replace("\"description\"", "\"descripton\""),
                        "ZI.INTF.ABAP", "",
                        "zi.intf.i18n.de.properties", "\n$.header.title=Titel\n"))
                .extracting(Diagnostic::code, Diagnostic::file, Diagnostic::line)
                .containsExactly(
                        tuple(Codes.INVALID_VALUE, "zi.intf.json", 4),
                        tuple(Codes.DANGLING_TRANSLATION, "zi.intf.i18n.de.properties", 2),
                        tuple(Codes.FILE_NAME, "ZI.INTF.ABAP", 0));
    }

    @Test
    void refusesTwoSpellingsOfOneFile() {
        assertThat(Aff.failure("#a#b.clas.json", Aff.METADATA, "(a)b.clas.json", Aff.METADATA)
                        .code())
                .isEqualTo(Codes.DUPLICATE);
    }

    @ParameterizedTest
    @CsvSource({
        "zc.clas.json, clas",
        "zt.tabl.settings.json, tabt",
        "zd.doma.docu.json, docu",
        "zg.fugr.zf.func.json, func",
        "zg.fugr.lzgtop.reps.json, reps",
        "zc.clas.abap,"
    })
    void namesTheSchemaOfEachJsonFile(String filename, String schema) {
        String type = AffNames.parse(filename).orElseThrow().key().type();

        assertThat(new AffFormat().getHandler(type).orElseThrow().schemaOf(filename))
                .isEqualTo(Optional.ofNullable(schema));
    }
}
