package dev.abapformats.itests.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Merge;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Changes to different objects that contradict each other. */
class AcrossObjectsIT {
    private static final String FORMATS = "dev.abapformats.itests.merge.Repo#FORMATS";
    private static final AbapObject ELEMENT = Edits.aDataElement("ZCODE");
    private static final AbapObject TABLE = Edits.aTable("ZBOOK");
    private static final AbapObject USER =
            Edits.add("fields", "{'name': 'CODE', 'typeName': 'ZCODE'}").apply(TABLE);

    @ParameterizedTest
    @FieldSource(FORMATS)
    void whatWeBeginToUseIsNotDeleted(String format) throws IOException {
        Merge merge = merge(format, List.of(ELEMENT, TABLE), List.of(ELEMENT, USER), List.of(TABLE), Preference.NONE);

        assertThat(conflictsOf(merge)).containsExactly("BROKEN DTEL ZCODE");
        assertThat(keysOf(merge)).contains(ELEMENT.key());
    }

    @ParameterizedTest
    @FieldSource(FORMATS)
    void theirNewUseOfWhatWeDeletedIsHeldBackOrBringsItBack(String format) throws IOException {
        List<AbapObject> base = List.of(ELEMENT, TABLE);
        Merge open = merge(format, base, List.of(TABLE), List.of(ELEMENT, USER), Preference.NONE);
        Merge settled = merge(format, base, List.of(TABLE), List.of(ELEMENT, USER), Preference.THEIRS);

        assertThat(conflictsOf(open)).containsExactly("BROKEN TABL ZBOOK");
        assertThat(Repo.of(open)).isEqualTo(Repo.of("abapgit", List.of(TABLE)));
        assertThat(Repo.of(settled).differences(Repo.of("abapgit", List.of(ELEMENT, USER))))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource(FORMATS)
    void anOldUseThatGoesWithItsObjectIsNoConflict(String format) throws IOException {
        AbapObject edited = Edits.set("header.description", "Books").apply(USER);
        Merge merge = merge(format, List.of(ELEMENT, USER), List.of(ELEMENT, edited), List.of(TABLE), Preference.NONE);

        assertThat(merge.conflicts()).isEmpty();
        assertThat(keysOf(merge)).doesNotContain(ELEMENT.key());
    }

    @ParameterizedTest
    @FieldSource(FORMATS)
    void aFunctionModuleCountsAsAnObjectOfItsOwn(String format) throws IOException {
        AbapObject group = Edits.aGroup("ZFEE");
        AbapObject program = Edits.aProgram("ZRUN");
        AbapObject larger = Edits.addFunction("SAVE").apply(group);
        AbapObject caller =
                Edits.code("WRITE TEXT-001.", "CALL FUNCTION 'ZFEE_SAVE'.").apply(program);

        assertThat(conflictsOf(merge(
                        format,
                        List.of(larger, program),
                        List.of(larger, caller),
                        List.of(group, program),
                        Preference.NONE)))
                .containsExactly("BROKEN FUGR ZFEE");
    }

    @ParameterizedTest
    @FieldSource(FORMATS)
    void oneModuleIsNotAddedToTwoGroups(String format) throws IOException {
        AbapObject first = Edits.aGroup("ZFEE");
        AbapObject second = Edits.aGroup("ZFEE_TAX");
        List<AbapObject> ours = List.of(Edits.addFunction("TAX_SAVE").apply(first), second);
        List<AbapObject> theirs = List.of(first, Edits.addFunction("SAVE").apply(second));

        assertThat(conflictsOf(merge(format, List.of(first, second), ours, theirs, Preference.NONE)))
                .containsExactly("BROKEN FUGR ZFEE_TAX");
    }

    private static Merge merge(
            String format, List<AbapObject> base, List<AbapObject> ours, List<AbapObject> theirs, Preference preference)
            throws IOException {
        return Repo.of("abapgit", ours).merge(Repo.of(format, base), Repo.of(format, theirs), preference);
    }

    private static List<String> conflictsOf(Merge merge) {
        return merge.conflicts().stream()
                .map(conflict -> conflict.kind() + " " + conflict.key())
                .toList();
    }

    private static List<ObjectKey> keysOf(Merge merge) throws IOException {
        return Repo.of(merge).objects().stream().map(AbapObject::key).toList();
    }
}
