package dev.abapformats.itests.omitted;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Changes each flag and code of each mapped table in turn, in the files. The new value must come back from the other
 * format, or be reported, or be on the page of what is omitted.
 */
class ColumnsIT {
    @ParameterizedTest
    @CsvSource({"gcts, abapgit, 1200", "abapgit, gcts, 600"})
    void aChangedCodeArrivesOrIsAccountedFor(String format, String other, int atLeast) throws IOException {
        Evidence page = Evidence.load();
        Set<String> tried = new HashSet<>();
        List<String> faults = new ArrayList<>();
        for (AbapObject sample : Samples.all()) {
            String type = sample.key().type();
            if (StoredTypes.of(type).isEmpty()) {
                continue;
            }
            Trial trial = new Trial(format, other, sample);
            for (Cell cell : Cell.in(format, type, trial.files)) {
                boolean isListed =
                        page.names(cell.mark()) || (cell instanceof Cell.OfRow && page.namesEverywhere(cell.mark()));
                if (!isListed && tried.add(type + " " + cell.mark())) {
                    for (String value : trial.otherValuesOf(cell)) {
                        if (!trial.accountsFor(cell, value, page)) {
                            faults.add(type + " " + cell.mark() + "='" + value + "'");
                        }
                    }
                }
            }
        }
        assertThat(faults).as("values that vanish or change without a word").isEmpty();
        assertThat(tried).hasSizeGreaterThan(atLeast);
    }

    /** One object's files, and what their conversion reports while they are unchanged. */
    private static final class Trial {
        private final String format;
        private final String other;
        private final Map<String, Bytes> files = new TreeMap<>();
        private final Set<Diagnostic> usual;

        Trial(String format, String other, AbapObject sample) throws IOException {
            this.format = format;
            this.other = other;
            files.putAll(OPERATIONS
                    .write(List.of(sample), Target.memory(format))
                    .files()
                    .files());
            // The nametabs are our own, and reading them for each change would take most of the time.
            files.keySet().removeIf(path -> path.startsWith(".gctsmetadata/"));
            usual = Set.copyOf(convert(files, format, other).diagnostics());
        }

        /** A cell with a value is changed and cleared. A blank one is set. */
        List<String> otherValuesOf(Cell cell) {
            String value = cell.valueIn(textOf(cell)).orElseThrow();
            String changed = cell.isNumber() ? (value.equals("1") ? "2" : "1") : value.equals("X") ? "" : "X";
            return value.isEmpty() || changed.isEmpty() ? List.of(changed) : List.of(changed, "");
        }

        boolean accountsFor(Cell cell, String value, Evidence page) throws IOException {
            if (value.isEmpty() && page.fillsIn(cell.mark())) {
                return true;
            }
            Map<String, Bytes> changed = new TreeMap<>(files);
            changed.put(cell.file(), Bytes.utf8(cell.with(textOf(cell), value)));
            Conversion there = convert(changed, format, other);
            for (Diagnostic finding : there.diagnostics()) {
                if (!usual.contains(finding) && tells(finding, page)) {
                    return true;
                }
            }
            Map<String, Bytes> arrived = new TreeMap<>(there.files().files());
            arrived.keySet().removeIf(path -> path.startsWith(".gctsmetadata/"));
            Bytes back = convert(arrived, other, format).files().files().get(cell.file());
            return back != null && cell.valueIn(back.decode(UTF_8)).orElse("").equals(value);
        }

        private static boolean tells(Diagnostic finding, Evidence page) {
            return finding.code().equals(Codes.OMITTED)
                    ? page.namesProperty(finding.path().replaceAll("\\[[^]]*]", ""))
                    : finding.code().equals(Codes.LOST)
                            || finding.code().equals(Codes.UNSUPPORTED_TYPE)
                            || finding.severity() == Severity.ERROR;
        }

        private String textOf(Cell cell) {
            return files.get(cell.file()).decode(UTF_8);
        }

        private static Conversion convert(Map<String, Bytes> files, String from, String to) throws IOException {
            Source source = Source.of(new MemoryTree(files)).withFormat(from).withRootPackage("ZLIB");
            return OPERATIONS.convert(source, Target.memory(to).listOmitted());
        }
    }
}
