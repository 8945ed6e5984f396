package dev.abapformats.itests.reports;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.pages.Wording;
import dev.abapformats.itests.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a comparison counts as a difference, and what it tells about one. */
class DiffIT {
    private static final String TABLE = "src/data/zlib_book.tabl.xml";
    private static final String PROGRAM = "src/zlib_overdue.prog.abap";

    @TempDir
    Path work;

    private Edited a;
    private Edited b;

    @BeforeEach
    void copyTheExample() throws IOException {
        a = Edited.copy(work.resolve("a"));
        b = Edited.copy(work.resolve("b"));
    }

    @Test
    void aChangedDescriptorIsADifferenceWithinOneFormat() throws IOException {
        b.replace(".abapgit.xml", ">PREFIX<", ">FULL<")
                .replace(".abapgit.xml", ">E<", ">D<")
                .replace(".abapgit.xml", "/src/", "/abap/");
        Files.move(work.resolve("b/src"), work.resolve("b/abap"));

        assertThat(diff().settings())
                .map(DiffIT::spell)
                .containsExactlyInAnyOrder(
                        "FOLDER_LOGIC: PREFIX → FULL", "MASTER_LANGUAGE: E → D", "STARTING_FOLDER: /src/ → /abap/");
        assertThat(diff("FOLDER_LOGIC", "master_language").settings())
                .map(Change::path)
                .containsExactly("STARTING_FOLDER");
    }

    @Test
    void aDescriptorOfGctsIsComparedOnlyWithItsKind() throws IOException {
        OPERATIONS.convert(a.source(), Target.folder("gcts", work.resolve("one")));
        Edited other = new Edited(Folders.copy(work.resolve("one"), work.resolve("other")))
                .replace(".gcts.properties.json", "\"1.0.0\"", "\"2.0.0\"");

        Diff diff = OPERATIONS.diff(Source.of(work.resolve("one")), other.source());
        assertThat(diff.settings()).map(DiffIT::spell).containsExactly("version: 1.0.0 → 2.0.0");
        assertThat(diff.hasDifferences()).isTrue();
        assertThat(OPERATIONS.diff(a.source(), other.source()).settings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PROGRAM,
                "src/zcl_lib_desk.clas.abap",
                "src/zlib_fees.fugr.lzlib_feestop.abap",
                "src/zlib_i_book.ddls.asddls"
            })
    void blanksAtTheEndOfALineOfCodeAreNothingToAnyCommand(String file) throws IOException {
        b.put(file, Files.readString(b.folder().resolve(file)).replaceAll("\r?\n", " \t $0"));

        assertThat(diff().objects()).isEmpty();
        assertThat(OPERATIONS.validate(b.source()).diagnostics())
                .isEqualTo(OPERATIONS.validate(a.source()).diagnostics());
        assertThat(OPERATIONS.checkLayout(b.source()).files())
                .isEqualTo(OPERATIONS.checkLayout(a.source()).files());
    }

    @Test
    void textsThatLookAlikeAreToldApart() throws IOException {
        b.replace(PROGRAM, "REPORT ", "REPORT\u00a0")
                .replace("src/zlib_overdue.tran.xml", "overdue loans", "overdue\u200b loans")
                .replace("src/zlib_card.xslt.source.xml", "</tt:template>", "</tt:template>  ");

        assertThat(diff().objects().stream()
                        .flatMap(object -> Wording.shown(object).stream())
                        .map(DiffIT::spell)
                        .collect(Collectors.joining()))
                .contains("+REPORT<U+00A0>zlib_overdue", "→ List overdue<U+200B> loans", "</tt:template>··\n");
    }

    @Test
    void anObjectThatCameOrWentHasItsContent() throws IOException {
        b.remove(PROGRAM, "src/zlib_overdue.prog.xml");

        ObjectDiff removed = diff().objects().get(0);
        assertThat(removed.changes()).isEmpty();
        assertThat(removed.content())
                .allMatch(change -> change.after().isEmpty())
                .map(Change::path)
                .contains("header.description", "main");
        assertThat(removed.content()).anyMatch(change -> change.patch().contains("\n-REPORT zlib_overdue"));
        assertThat(OPERATIONS
                        .diff(b.source(), a.source(), new DiffOptions(List.of(), true))
                        .objects()
                        .get(0)
                        .content())
                .allMatch(change -> change.before().isEmpty())
                .anyMatch(change -> change.patch().contains("\n+REPORT zlib_overdue"));
        assertThat(OPERATIONS.diff(a.source(), b.source()).objects())
                .containsExactly(new ObjectDiff(removed.key(), ObjectDiff.Status.REMOVED, List.of()));
    }

    @Test
    void anAddedObjectThatIsBrokenIsStillListed() throws IOException {
        b.put("src/znew.dtel.xml", "<abapGit><");

        Diff diff = diff();
        assertThat(diff.objects())
                .map(object -> object.key().name(), ObjectDiff::status)
                .containsExactly(tuple("ZNEW", ObjectDiff.Status.ADDED));
        assertThat(diff.hasErrors()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fields[PRICE].length", "fields[*].length", "fields.length", "fields", "*.length"})
    void anIgnoredPropertyIsLeftOutAndCounted(String path) throws IOException {
        b.replace(TABLE, "<LENG>000013<", "<LENG>000015<").replace(PROGRAM, "REPORT", "PROGRAM");

        Diff diff = diff(path, "header.abapLanguageVersion", "translations[de]");
        assertThat(diff.objects()).map(object -> object.key().type()).containsExactly("PROG");
        assertThat(diff.ignored()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "header.abapLanguageVersoin, Did you mean header.abapLanguageVersion?",
        "abapLanguageVersion, Did you mean header.abapLanguageVersion?",
        "fields[*].lenght, Did you mean fields.length?",
        "qqqqq, Give a path as diff prints it"
    })
    void anIgnoredPathMustBeOne(String path, String hint) {
        assertThatThrownBy(() -> diff(path)).isInstanceOf(FormatException.class).hasMessageContaining(hint);
    }

    @Test
    void whatTwoFormatsCannotCompareIsNamed() throws IOException {
        OPERATIONS.convert(a.source(), Target.folder("aff", work.resolve("aff")));
        b.replace("src/zcl_lib_desk.clas.xml", "</VSEOCLASS>", "</VSEOCLASS><NOVELTY>1</NOVELTY>");

        assertThat(OPERATIONS.diff(b.source(), Source.of(work.resolve("aff"))).gaps())
                .filteredOn(gap -> gap.key().type().equals("CLAS"))
                .flatMap(Diff.Gap::parts)
                .anyMatch(part -> part.contains("NOVELTY"));
    }

    @Test
    void nothingOnBothSidesIsNoSuccess() throws IOException {
        Source empty = Source.of(Files.createDirectory(work.resolve("empty"))).withFormat("abapgit");

        assertThatThrownBy(() -> OPERATIONS.diff(empty, empty)).hasMessageContaining("There are no objects in");
        assertThat(OPERATIONS.diff(empty, a.source()).objects())
                .isNotEmpty()
                .allMatch(object -> object.status() == ObjectDiff.Status.ADDED);
    }

    private Diff diff(String... ignored) throws IOException {
        return OPERATIONS.diff(a.source(), b.source(), new DiffOptions(List.of(ignored), true));
    }

    private static String spell(Change change) {
        return change.patch().isEmpty()
                ? change.path() + ": " + change.before().orElseThrow() + " → "
                        + change.after().orElseThrow()
                : change.patch();
    }
}
