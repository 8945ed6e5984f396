package dev.abapformats.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.AbapObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The tests that every format must pass. Extend it in your test sources:
 *
 * <pre>{@code
 * class MyFormatContractTest extends FormatContract {
 *     protected FormatPlugin newPlugin() {
 *         return new MyFormat();
 *     }
 * }
 * }</pre>
 *
 * <p>A format that writes is tried on the {@link Samples} of its supported types. A read-only format must supply
 * {@link #repositories()}. Tests that do not apply to a read-only or write-only format are skipped.
 */
public abstract class FormatContract {
    /** For subclasses. */
    protected FormatContract() {}

    /** A new instance of the format. Files are never read by the instance that wrote them. */
    protected abstract FormatPlugin newPlugin();

    /** The objects to write. Override it to add your own; those of unsupported types are left out. */
    protected List<AbapObject> samples() {
        return Samples.all();
    }

    /** The options to run the format with. */
    protected Map<String, String> options() {
        return Map.of();
    }

    /** Repositories as the format's own tool writes them. They must be read, and written back byte for byte. */
    protected List<FileTree> repositories() throws IOException {
        return List.of();
    }

    /**
     * What the samples lose on the way through a format that reads and writes, each as a path with an optional type:
     * {@code longTexts}, {@code TABL fields.foreignKey}, {@code translations}, {@code CLAS sources[macros]}. The runtime
     * reports such losses to users. Any other loss fails the test, and so does an entry that is not lost.
     */
    protected Set<String> knownLosses() {
        return Set.of();
    }

    /**
     * A file with something added that the format does not know, such as a member that a later version might bring;
     * empty for a file that has no room for that. The test demands that it is refused, or named and kept.
     */
    protected Optional<String> withUnknownContent(String filename, String text) {
        return Optional.empty();
    }

    @Test
    final void describesItself() {
        FormatPlugin plugin = newPlugin();
        NameRules.checkId(plugin.id());
        assertEquals(plugin.id(), newPlugin().id(), "The id must never change");
        assertTrue(plugin.description().matches("\\S.*"), "The description must be one line of text");
        assertTrue(plugin.reader().isPresent() || plugin.writer().isPresent(), "A format must read or write");
        Set<String> keys = new HashSet<>();
        for (FormatOption option : plugin.options()) {
            assertTrue(option.key().matches("[^=\\s]+"), "The option \"" + option.key() + "\" cannot be typed");
            assertTrue(keys.add(option.key()), "The option " + option.key() + " is declared twice");
        }
    }

    @Test
    final void hasAHandlerForEachSupportedType() {
        FormatPlugin plugin = newPlugin();
        assertFalse(plugin.supportedTypes().isEmpty(), "A format must support a type");
        for (String type : plugin.supportedTypes()) {
            assertEquals(type.toUpperCase(Locale.ROOT), type, "Types are in upper case");
            assertTrue(plugin.getHandler(type).isPresent(), "There is no handler for " + type);
        }
    }

    @Test
    final void writesPortableFileNames() {
        writing().checkFileNames();
    }

    @Test
    final void writesTheSameBytesEveryTime() {
        writing().checkDeterminism();
    }

    @Test
    final void ignoresTheRemainderOfAnotherFormat() {
        writing().checkForeignRemainder();
    }

    @Test
    final void reportsWhatItDoesNotWrite() {
        assumeTrue(newPlugin().reader().isEmpty(), "The runtime finds the losses of a readable format itself");
        writing().checkLossesAreReported();
    }

    @Test
    final void readsBackWhatItWrote() throws IOException {
        assumeTrue(newPlugin().reader().isPresent(), "The format is write-only");
        writing().checkRoundTrip(knownLosses());
    }

    @Test
    final void recognisesAndIndexesItsRepositories() throws IOException {
        reading().checkIndex();
    }

    @Test
    final void rewritesItsRepositoriesByteForByte() throws IOException {
        assumeTrue(newPlugin().writer().isPresent(), "The format is read-only");
        reading().checkRewrite();
    }

    @Test
    final void dropsNoUnknownContent() throws IOException {
        reading().checkUnknownContent(this::withUnknownContent);
    }

    @Test
    final void answersBrokenFilesWithDiagnostics() throws IOException {
        reading().checkBrokenFiles();
    }

    TestHost newHost() {
        return new TestHost(newPlugin(), options());
    }

    private WriteChecks writing() {
        FormatPlugin plugin = newPlugin();
        assumeTrue(plugin.writer().isPresent(), "The format is read-only");
        Set<String> types = plugin.supportedTypes();
        List<AbapObject> objects = samples().stream()
                .filter(sample -> types.contains(sample.key().type()))
                .toList();
        assertFalse(objects.isEmpty(), "No sample has a supported type. Override samples().");
        return new WriteChecks(this, objects);
    }

    private ReadChecks reading() throws IOException {
        FormatPlugin plugin = newPlugin();
        assumeTrue(plugin.reader().isPresent(), "The format is write-only");
        List<FileTree> trees = new ArrayList<>(repositories());
        if (plugin.writer().isPresent()) {
            trees.add(writing().write());
        }
        assertFalse(trees.isEmpty(), "A read-only format needs something to read. Override repositories().");
        return new ReadChecks(this, trees);
    }
}
