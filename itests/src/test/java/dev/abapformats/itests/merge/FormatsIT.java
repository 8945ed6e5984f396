package dev.abapformats.itests.merge;

import static dev.abapformats.itests.merge.Edits.aClass;
import static dev.abapformats.itests.merge.Edits.aDomain;
import static dev.abapformats.itests.merge.Edits.aTable;
import static dev.abapformats.itests.merge.Edits.addField;
import static dev.abapformats.itests.merge.Edits.addMethod;
import static dev.abapformats.itests.merge.Edits.code;
import static dev.abapformats.itests.merge.Edits.object;
import static dev.abapformats.itests.merge.Edits.set;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.itests.merge.Edits.Edit;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole objects, packages, and content that not every format holds. */
class FormatsIT {
    private static final AbapObject CLASS = aClass("ZCL_A");
    private static final AbapObject TABLE = aTable("ZBOOK");
    private static final AbapObject DOMAIN = aDomain("ZSTATE");
    private static final AbapObject SUBPACKAGE =
            object("DEVC", "ZMERGE_SUB", "'generalInformation': {'superPackage': 'ZMERGE'}");
    private static final String CLASS_XML = "src/zcl_a.clas.xml";
    private static final String UNKNOWN_XML = "src/zthing.zzzz.xml";

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff"})
    void whatTheirFormatCannotExpressIsNoDeletion(String baseFormat) throws IOException {
        Repo ours = withUnknownObject(withSection(
                Repo.of("abapgit", List.of(set("programStatus", "testProgram").apply(CLASS))), "OURS"));
        Repo base = baseFormat.equals("abapgit") ? ours : Repo.of("aff", List.of(CLASS));

        Merge merge =
                ours.merge(base, Repo.of("aff", List.of(addMethod("undo", "").apply(CLASS))), Preference.NONE);

        assertThat(merge.isComplete()).isTrue();
        assertThat(Repo.of(merge).text("src/zcl_a.clas.abap")).contains("METHOD undo.");
        assertThat(Repo.of(merge).text(CLASS_XML))
                .isEqualTo(ours.text(CLASS_XML))
                .contains("<RSTAT>T", "<OURS>");
        assertThat(Repo.of(merge).text(UNKNOWN_XML)).isEqualTo(ours.text(UNKNOWN_XML));
    }

    @Test
    void onlyTheirChangesThatOurFormatCannotTakeAreReportedAsLost() throws IOException {
        Repo base = withUnknownObject(withSection(Repo.of("abapgit", List.of(CLASS)), "OLD"));
        Repo theirs = withSection(base, "NEW")
                .with(CLASS_XML, xml -> xml.replace("</VSEOCLASS>", " <RSTAT>T</RSTAT>\n   </VSEOCLASS>"));

        Merge merge = Repo.of("aff", List.of(CLASS)).merge(base, theirs, Preference.NONE);

        assertThat(merge.update().losses())
                .extracting(Diagnostic::path)
                .containsExactlyInAnyOrder("NEW", "programStatus");
    }

    @Test
    void whatABaseInAThirdFormatCannotDecideIsKeptWithAWarning() throws IOException {
        Repo ours =
                Repo.of("abapgit", List.of(set("programStatus", "testProgram").apply(CLASS)));

        Merge merge = ours.merge(Repo.of("aff", List.of(CLASS)), Repo.of("gcts", List.of(CLASS)), Preference.NONE);

        assertThat(Repo.of(merge)).isEqualTo(ours);
        assertThat(merge.update().diagnostics())
                .filteredOn("code", Codes.AMBIGUOUS)
                .extracting(Diagnostic::path)
                .containsExactly("programStatus");
    }

    @Test
    void withinOneFormatContentBeyondTheModelIsMergedToo() throws IOException {
        Repo base = withUnknownObject(Repo.of("abapgit", List.of(CLASS)));
        Repo ours = withSection(base, "OURS").with(UNKNOWN_XML, replacing("<A>1", "<A>2"));
        Repo theirs = withSection(base, "THEIRS").with(UNKNOWN_XML, replacing("<B>1", "<B>3"));

        Repo merged = Repo.of(ours.merge(base, theirs, Preference.NONE));

        assertThat(merged.text(CLASS_XML)).contains("<OURS>", "<THEIRS>");
        assertThat(merged.text(UNKNOWN_XML)).contains("<A>2</A>\n    <B>3</B>");

        Repo contrary = base.with(UNKNOWN_XML, replacing("<A>1</A>\n    <B>1", "<A>4</A>\n    <B>3"));
        assertThat(ours.merge(base, contrary, Preference.NONE).conflicts())
                .extracting(Conflict::path)
                .containsExactly("zthing.zzzz.xml: THING.A");
        assertThat(Repo.of(ours.merge(base, contrary, Preference.OURS)).text(UNKNOWN_XML))
                .contains("<A>2</A>\n    <B>3</B>");
    }

    @Test
    void rowsThatASystemDerivedComeFromTheSideThatChangedTheCode() throws IOException {
        String rows = "objects/CLAS/ZCL_A/CLAS ZCL_A.asx.json";
        Repo base = Repo.of("gcts", List.of(CLASS));
        Repo theirs =
                Repo.of("gcts", List.of(addMethod("undo", "").apply(CLASS))).signed(base, "BRUNO");
        Repo ours = Repo.of("gcts", List.of(set("header.description", "Desk").apply(CLASS)))
                .signed(base, "ANNA");

        assertThat(Repo.of(ours.merge(base, theirs, Preference.NONE)).text(rows))
                .isEqualTo(theirs.text(rows).replace("Sample", "Desk"));
    }

    @Test
    void aFileThatOnlyTheyChangedArrivesByteForByte() throws IOException {
        Repo base = Repo.of("abapgit", List.of(CLASS));
        Repo theirs = base.with(CLASS_XML, xml -> xml.replace("\n", "\r\n"));

        Merge merge =
                Repo.of("abapgit", List.of(addMethod("undo", "").apply(CLASS))).merge(base, theirs, Preference.NONE);

        assertThat(Repo.of(merge).text(CLASS_XML)).isEqualTo(theirs.text(CLASS_XML));
    }

    @ParameterizedTest
    @FieldSource("dev.abapformats.itests.merge.Repo#FORMATS")
    void aMoveAndAnEditBothArrive(String format) throws IOException {
        AbapObject moved = TABLE.withPackage("ZMERGE_SUB");
        Repo ours = Repo.of(format, List.of(addField("YEAR").apply(TABLE)));

        Merge merge = ours.merge(
                Repo.of("gcts", List.of(TABLE)), Repo.of("gcts", List.of(SUBPACKAGE, moved)), Preference.NONE);

        assertThat(Repo.of("gcts", List.of(SUBPACKAGE, addField("YEAR").apply(moved)))
                        .differences(Repo.of(merge)))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("dev.abapformats.itests.merge.Repo#FORMATS")
    void aPackageThatOneSideDeletedStaysForWhatTheOtherPutIntoIt(String format) throws IOException {
        Repo base = Repo.of(format, List.of(TABLE, SUBPACKAGE));
        Repo without = Repo.of(format, List.of(TABLE));
        Repo filled = Repo.of(format, List.of(TABLE, SUBPACKAGE, DOMAIN.withPackage("ZMERGE_SUB")));

        assertThat(filled.differences(Repo.of(without.merge(base, filled, Preference.NONE))))
                .isEmpty();
        assertThat(filled.differences(Repo.of(filled.merge(base, without, Preference.NONE))))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("dev.abapformats.itests.merge.Repo#FORMATS")
    void whatAPreferenceSavesFromDeletionKeepsItsDeclaration(String format) throws IOException {
        AbapObject group = Edits.aGroup("ZGROUP");
        AbapObject withTwo = Edits.addFunction("SAVE").apply(group);
        AbapObject ourClass = code("CLEAR total", "total = 0").apply(CLASS);
        AbapObject ourGroup = code("function/ZGROUP_SAVE", "RETURN", "EXIT").apply(withTwo);
        Edit theirOtherEdit = set("header.description", "Renamed");
        Repo theirs = Repo.of(
                format,
                List.of(Edits.removeMethod("close").and(theirOtherEdit).apply(CLASS), theirOtherEdit.apply(group)));

        Merge merge = Repo.of(format, List.of(ourClass, ourGroup))
                .merge(Repo.of(format, List.of(CLASS, withTwo)), theirs, Preference.OURS);

        assertThat(merge.conflicts())
                .extracting(Conflict::path)
                .containsExactly("main: method CLOSE", "function/ZGROUP_SAVE");
        Repo expected = Repo.of(format, List.of(theirOtherEdit.apply(ourClass), theirOtherEdit.apply(ourGroup)));
        assertThat(expected.differences(Repo.of(merge))).isEmpty();
    }

    @Test
    void theirPreferredObjectKeepsWhatOnlyOurFormatHolds() throws IOException {
        Repo ours = withSection(Repo.of("abapgit", List.of(CLASS)), "OURS");
        Repo theirs = Repo.of("aff", List.of(addMethod("undo", "").apply(CLASS)));

        Merge merge = ours.merge(new Repo("aff", new MemoryTree(Map.of())), theirs, Preference.THEIRS);

        assertThat(merge.conflicts()).extracting(Conflict::kind).containsExactly(Conflict.Kind.ADDED);
        assertThat(theirs.differences(Repo.of(merge))).isEmpty();
        assertThat(Repo.of(merge).text(CLASS_XML)).contains("<OURS>");
    }

    @Test
    void aBrokenFileFailsItsObjectAndNamesItsSide() throws IOException {
        Repo base = Repo.of("abapgit", List.of(CLASS, TABLE));
        Repo theirs = Repo.of("abapgit", List.of(CLASS, addField("YEAR").apply(TABLE)))
                .with(CLASS_XML, replacing("</abapGit>", ""));
        Repo ours = Repo.of("gcts", List.of(CLASS, TABLE));

        Merge merge = ours.merge(base, theirs, Preference.THEIRS);

        assertThat(merge.update().count(Status.FAILED)).isOne();
        assertThat(merge.update().diagnostics())
                .anyMatch(error ->
                        error.file().equals(CLASS_XML) && error.message().startsWith("In the source: "));
        assertThat(ours.differences(Repo.of(merge))).containsExactly(TABLE.key());
    }

    private static Repo withSection(Repo repo, String name) {
        return repo.with(CLASS_XML, replacing("  </asx:values>", "   <" + name + ">x</" + name + ">\n  </asx:values>"));
    }

    private static Repo withUnknownObject(Repo repo) {
        return repo.with(
                UNKNOWN_XML,
                none -> repo.text(CLASS_XML)
                        .replace("LCL_OBJECT_CLAS", "LCL_OBJECT_ZZZZ")
                        .replaceAll(
                                "(?s)<VSEOCLASS>.*(\n  </asx:values>)",
                                "<THING>\n    <A>1</A>\n    <B>1</B>\n   </THING>$1"));
    }

    private static UnaryOperator<String> replacing(String old, String replacement) {
        return text -> text.replace(old, replacement);
    }
}
