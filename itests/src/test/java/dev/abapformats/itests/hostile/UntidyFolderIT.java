package dev.abapformats.itests.hostile;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders that hold more than one repository's files. */
class UntidyFolderIT {
    @TempDir
    Path work;

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "aff,abapgit", "gcts,aff"})
    void straysChangeNothing(String from, String to) throws IOException {
        Path source = PlainJava.sample(from, work.resolve("source"));
        Conversion clean = OPERATIONS.convert(Source.of(source), Target.memory(to));
        for (String path : Folders.read(source).keySet()) {
            Path file = source.resolve(path);
            for (String pattern :
                    List.of("%s~", "%s.bak", "%s.orig", "._%s", ".%s.swp", "#%s#", ".DS_Store", "Thumbs.db")) {
                Files.writeString(file.resolveSibling(pattern.formatted(file.getFileName())), "\0stray");
            }
        }

        Conversion untidy = OPERATIONS.convert(Source.of(source), Target.memory(to));

        assertThat(untidy.files()).isEqualTo(clean.files());
        assertThat(untidy.losses()).isEqualTo(clean.losses());
        assertThat(untidy.hasErrors()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"abapgit,abapgit,one", "gcts,gcts,one", "aff,aff,one", "abapgit,gcts,--from", "aff,gcts,--from"})
    void severalRepositoriesAreRefusedWithTheRemedy(String first, String second, String remedy) throws IOException {
        PlainJava.sample(first, work.resolve("one"));
        PlainJava.sample(second, work.resolve("two"));

        FormatException refusal = catchThrowableOfType(
                FormatException.class, () -> OPERATIONS.convert(Source.of(work), Target.memory("aff")));

        assertThat(refusal).hasMessageContaining(remedy);
        assertThat(refusal.diagnostic().code()).isEqualTo(Codes.AMBIGUOUS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"aff", "gcts"})
    void copiedStubsDoNotHideTheFormatOfAConversion(String format) throws IOException {
        Path source = PlainJava.sample("abapgit", work.resolve("source"));
        Folders.copy(source.resolve("src"), source.resolve("deps"));

        Conversion result = OPERATIONS.convert(Source.of(source), Target.memory(format));

        assertThat(result.copied()).contains("deps/zcl_lib_desk.clas.xml");
        assertThat(OPERATIONS.list(Source.of(result.files())).format()).isEqualTo(format);
    }
}
