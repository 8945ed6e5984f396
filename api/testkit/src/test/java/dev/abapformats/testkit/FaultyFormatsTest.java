package dev.abapformats.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule of the contract fails for a format that breaks it. */
@SuppressWarnings("JUnitMethodInvoked") // The tests of the contract are what is tested here.
class FaultyFormatsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"ab", "Notes", "1notes", "@acme/", "a b c", "a23456789012345678901234567890123456789012345678901"
            })
    void badId(String id) {
        FormatContract contract = contractOf(new NotesFormat() {
            @Override
            public String id() {
                return id;
            }
        });
        assertThatThrownBy(contract::describesItself).hasMessageContaining("3 to 50 characters");
    }

    @ParameterizedTest
    @CsvSource({"..\\, cannot exist", "nul., cannot exist", "a:, cannot exist", "src/, the layout adds folders"})
    void badFileName(String prefix, String message) {
        FormatContract contract = contractOf(new NotesFormat() {
            @Override
            String filename(ObjectKey key) {
                return prefix + super.filename(key);
            }
        });
        assertThatThrownBy(contract::writesPortableFileNames).hasMessageContaining(message);
    }

    @Test
    void twoObjectsInOneFile() {
        FormatContract contract = contractOf(new NotesFormat() {
            @Override
            String filename(ObjectKey key) {
                return key.name().replace('/', '#');
            }
        });
        assertThatThrownBy(contract::writesPortableFileNames).hasMessageContaining("Two files have the path");
    }

    @Test
    void outputThatDependsOnTheLocale() {
        FormatContract contract = contractOf(new NotesFormat() {
            @Override
            String filename(ObjectKey key) {
                return super.filename(key).toLowerCase(Locale.getDefault());
            }
        });
        assertThatThrownBy(contract::writesTheSameBytesEveryTime).hasMessageContaining("Turkish");
    }

    @Test
    void outputThatDependsOnEarlierCalls() {
        AtomicInteger calls = new AtomicInteger();
        FormatContract contract =
                contractOf(spoiling(object -> object.withSource("call", "" + calls.incrementAndGet())));
        assertThatThrownBy(contract::writesTheSameBytesEveryTime).hasMessageContaining("another order");
    }

    @Test
    void writingAForeignRemainder() {
        FormatContract contract = contractOf(spoiling(object ->
                object.withRemainder(new Remainder("notes", object.remainder().data(), List.of()))));
        assertThatThrownBy(contract::ignoresTheRemainderOfAnotherFormat).hasMessageContaining("dataFor");
    }

    @Test
    void aLossMustBeKnownAndAKnownLossMustOccur() throws IOException {
        NotesFormat lossy =
                spoiling(object -> object.withProperties(object.properties().without("indexes")));
        assertThatThrownBy(contractOf(lossy)::readsBackWhatItWrote)
                .hasMessageContaining("TABL ZLIB_BOOK indexes[TIT].description: By title came back as nothing");
        contractOf(lossy, "TABL indexes").readsBackWhatItWrote();
        assertThatThrownBy(contractOf(lossy, "indexes", "CLAS sources[main]")::readsBackWhatItWrote)
                .hasMessageContaining("but not lost:\n  CLAS sources[main]");
    }

    @Test
    void aWriteOnlyFormatMustReportWhatItDrops() {
        assertThatThrownBy(contractOf(withoutTranslations("translations[fr]"))::reportsWhatItDoesNotWrite)
                .hasMessageContaining("MSAG ZLIB translations[de].messages[001].text");
        contractOf(withoutTranslations("translations")).reportsWhatItDoesNotWrite();
    }

    @Test
    void unknownContentThatVanishes() {
        FormatContract contract = contractOf(new NotesFormat() {
            @Override
            public AbapObject read(ObjectFiles files, FormatContext context) {
                return super.read(files, context).withRemainder(Remainder.NONE);
            }
        });
        assertThatThrownBy(contract::dropsNoUnknownContent).hasMessageContaining("neither in the model nor");
        assertThatThrownBy(contractOf(spoiling(object -> object.withRemainder(Remainder.NONE)))::dropsNoUnknownContent)
                .hasMessageContaining("not written back");
    }

    @Test
    void aRewriteThatChangesTheFiles() {
        FormatContract contract =
                contractOf(spoiling(object -> object.withProperty("header.description", object.description() + "!")));
        assertThatThrownBy(contract::rewritesItsRepositoriesByteForByte).hasMessageContaining("written again");
    }

    @Test
    void aCrashOnABrokenFile() {
        FormatContract contract = contractOf(new NotesFormat() {
            @Override
            public AbapObject read(ObjectFiles files, FormatContext context) {
                files.files().values().forEach(content -> content.at(0));
                return super.read(files, context);
            }
        });
        assertThatThrownBy(contract::answersBrokenFilesWithDiagnostics).hasMessageContaining("Throw a FormatException");
    }

    @Test
    void aReadOnlyFormatIsTriedOnItsRepositories() throws IOException {
        NotesFormat readOnly = new NotesFormat() {
            @Override
            public Optional<RepositoryWriter> writer() {
                return Optional.empty();
            }
        };
        assertThatThrownBy(contractOf(readOnly)::recognisesAndIndexesItsRepositories)
                .hasMessageContaining("Override repositories()");
        FormatContract contract = new NotesContractTest() {
            @Override
            protected FormatPlugin newPlugin() {
                return readOnly;
            }

            @Override
            protected List<FileTree> repositories() {
                String note = "{\"properties\": {\"fixPointArithmetic\": false}}";
                return List.of(new MemoryTree(Map.of("ZCL_A.CLAS.note", Bytes.utf8(note))));
            }
        };
        contract.dropsNoUnknownContent();
        assertThatThrownBy(contract::recognisesAndIndexesItsRepositories).hasMessageContaining("Leave defaults out");
    }

    private static NotesFormat spoiling(UnaryOperator<AbapObject> change) {
        return new NotesFormat() {
            @Override
            public Map<String, Bytes> write(AbapObject object, FormatContext context) {
                return super.write(change.apply(object), context);
            }
        };
    }

    private static NotesFormat withoutTranslations(String reportedPath) {
        return new NotesFormat() {
            @Override
            public Optional<RepositoryReader> reader() {
                return Optional.empty();
            }

            @Override
            public Map<String, Bytes> write(AbapObject object, FormatContext context) {
                context.report(Diagnostic.warning(Codes.LOST, "Not written.").at(reportedPath));
                return super.write(object.withTranslations(Map.of()), context);
            }
        };
    }

    private static FormatContract contractOf(FormatPlugin plugin, String... knownLosses) {
        return new NotesContractTest() {
            @Override
            protected FormatPlugin newPlugin() {
                return plugin;
            }

            @Override
            protected Set<String> knownLosses() {
                return Set.of(knownLosses);
            }
        };
    }
}
