package dev.abapformats.itests.roundtrip;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What belongs to a system is no loss, and a real loss is named as an ABAP developer would name it. */
class MeaningOfLossIT {
    private static final AbapObject PACKAGE = object("DEVC", "ZLIB");

    @Test
    void theSettingsOfASystemAreOmittedOneByOne() throws IOException {
        AbapObject bound = PACKAGE.withProperty("generalInformation.softwareComponent", "ZCUSTOM")
                .withProperty("generalInformation.transportLayer", "ZDEV")
                .withProperty("generalInformation.superPackage", "ZABOVE");
        Source gcts = written("gcts", bound);

        Conversion result =
                OPERATIONS.convert(gcts, Target.memory("abapgit").strict().listOmitted());

        assertThat(result.applied()).isTrue();
        assertThat(messages(result, Codes.OMITTED))
                .contains(
                        "Left out as derived or administrative: the software component.",
                        "Left out as derived or administrative: the transport layer.",
                        "Left out as derived or administrative: the parent of a top package.");
        assertThat(OPERATIONS
                        .diff(gcts, written("gcts", bound.withProperty("generalInformation.transportLayer", "ZQAS")))
                        .objects())
                .hasSize(1);
    }

    @Test
    void aNameIsOmittedOnlyWhereItsIdArrives() throws IOException {
        AbapObject named = PACKAGE.withProperty("generalInformation.applicationComponent", "BC-LIB");

        assertThat(losses("gcts", named.withProperty("generalInformation.applicationComponentId", "LIB1")))
                .isEmpty();
        assertThat(losses("gcts", named))
                .containsExactly("Not converted to gcts: the name of the application component.");
    }

    @Test
    void aLossIsNamedInWords() throws IOException {
        assertThat(losses("aff", PACKAGE, object("NROB", "ZCARD").withProperty("shortText", "Cards")))
                .containsExactly("Not converted to aff: the short text of a number range object.");
        assertThat(losses(
                        "aff", PACKAGE, object("PROG", "ZLIST").withProperty("header.abapLanguageVersion", "keyUser")))
                .containsExactly("Not converted to aff: the ABAP language version.");
    }

    @Test
    void aProgramInAnotherLanguageLosesNothingButThatLabel() throws IOException {
        AbapObject german = object("PROG", "ZLIST")
                .withProperty("header.originalLanguage", "de")
                .withSource(AbapObject.MAIN, "REPORT zlist.\n")
                .withTranslations(Map.of("en", Struct.EMPTY.with("header.description", "List")));

        assertThat(losses("abapgit", PACKAGE, german))
                .containsExactly("Altered by abapgit: the original language. \"de\" became \"en\".");
    }

    @Test
    void theBehaviorThatAnExtensionExtendsIsConverted() throws IOException {
        AbapObject extension = object("BDEF", "ZMORE")
                .withProperty("extendedBehaviorDefintion.name", "/LIB/R_BOOK")
                .withSource(AbapObject.MAIN, "extension;");

        Conversion result = OPERATIONS.convert(
                written("gcts", PACKAGE, extension), Target.memory("abapgit").strict());

        assertThat(result.files().read("src/zmore.bdef.xml").decode(StandardCharsets.UTF_8))
                .contains("/%2flib%2fr_book/source/main");
    }

    private static AbapObject object(String type, String name) {
        return AbapObject.of(new ObjectKey(type, name))
                .withPackage("ZLIB")
                .withProperty("header.description", name)
                .withProperty("header.originalLanguage", "en");
    }

    private static Source written(String format, AbapObject... objects) throws IOException {
        return Source.of(
                OPERATIONS.write(List.of(objects), Target.memory(format)).files());
    }

    private static List<String> losses(String format, AbapObject... objects) throws IOException {
        return messages(OPERATIONS.write(List.of(objects), Target.memory(format)), Codes.LOST);
    }

    private static List<String> messages(Conversion result, String code) {
        return result.diagnostics().stream()
                .filter(finding -> finding.code().equals(code))
                .map(Diagnostic::message)
                .toList();
    }
}
