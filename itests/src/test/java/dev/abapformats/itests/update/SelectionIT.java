package dev.abapformats.itests.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Converting, updating and listing only some objects. */
class SelectionIT extends Mirrors {
    private static final Selection DOMAINS = Selection.ALL.withTypes(List.of("doma"));

    private Source only(Selection selection) {
        return Source.of(source).withSelection(selection);
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "gcts,aff", "aff,abapgit"})
    void bringsThePackagesAlong(String from, String to) throws IOException {
        mirror(from, to);
        target = home.resolve("chosen");

        OPERATIONS.convert(
                only(Selection.ALL.withNames(List.of("zlib_over*")).withoutTypes(List.of("TRAN"))), update());
        assertThat(objectsOf(target))
                .map(entry -> entry.key().toString())
                .containsExactly("DEVC ZLIB", "PROG ZLIB_OVERDUE");

        assertThat(changes(OPERATIONS.convert(only(DOMAINS), update())))
                .containsExactly("DEVC ZLIB_DATA ADDED", "DOMA ZLIB_STATE ADDED");
        assertThat(changes(update(source, update()))).allMatch(change -> change.endsWith("ADDED"));
    }

    @Test
    void touchesNothingOutside() throws IOException {
        mirror("abapgit", "gcts");
        replace(source, "DEVC ZLIB_DATA", "<CTEXT>", "<CTEXT>New ");
        replace(source, "DTEL ZLIB_STATE", "<DDTEXT>", "<DDTEXT>New ");
        delete(source, "DOMA ZLIB_STATE");
        delete(source, "PROG ZLIB_OVERDUE");
        Map<String, Bytes> expected = Folders.read(target);
        expected.keySet().removeIf(path -> path.contains("/DOMA/") || path.startsWith(".gctsmetadata/"));

        assertThat(OPERATIONS.convert(only(DOMAINS), update()).objects())
                .map(Outcome::status)
                .containsExactly(Outcome.Status.REMOVED);
        assertThat(Folders.read(target)).containsAllEntriesOf(expected);
    }

    @Test
    void movesAnObjectThatLeftTheChosenPackage() throws IOException {
        mirror("abapgit", "gcts");
        Files.move(source.resolve("src/data/zlib_state.doma.xml"), source.resolve("src/zlib_state.doma.xml"));

        assertThat(changes(OPERATIONS.convert(only(Selection.ALL.withPackages(List.of("zlib_data"))), update())))
                .containsExactly("DOMA ZLIB_STATE MOVED");
    }

    @Test
    void listsAPackageWithItsSubpackages() throws IOException {
        source = Checkout.EXAMPLE;

        assertThat(OPERATIONS
                        .list(only(Selection.ALL.withPackages(List.of("ZLIB"))))
                        .objects())
                .isEqualTo(objectsOf(source));
        assertThat(OPERATIONS
                        .list(only(Selection.ALL.withPackages(List.of("ZLIB_DATA"))))
                        .objects())
                .isNotEmpty()
                .allMatch(entry -> entry.files().get(0).startsWith("src/data/"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type | CLASS | invalid-option | Did you mean CLAS?",
                "type | PRGO | invalid-option | Did you mean PROG?",
                "type | interface | invalid-option | Did you mean INTF?",
                "type | SSFO | not-found | The types at hand are BDEF",
                "exclude | tables | invalid-option | Did you mean TABL?",
                "name | ZLIB_OVERDEU | not-found | Did you mean ZLIB_OVERDUE?",
                "package | ZLIB_DAT | not-found | Did you mean ZLIB_DATA?"
            })
    void namesTheNearestWord(String kind, String word, String code, String hint) throws IOException {
        source = Checkout.EXAMPLE;
        List<String> words = List.of(word);
        Selection selection = switch (kind) {
            case "type" -> Selection.ALL.withTypes(words);
            case "exclude" -> Selection.ALL.withoutTypes(words);
            case "name" -> Selection.ALL.withNames(words);
            default -> Selection.ALL.withPackages(words);
        };

        assertRefused(only(selection), Target.folder("aff", home.resolve("out")), code, hint);
    }
}
