package dev.abapformats.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the contract asks of a format that writes. */
final class WriteChecks {
    private final FormatContract contract;
    private final List<AbapObject> samples;

    WriteChecks(FormatContract contract, List<AbapObject> samples) {
        this.contract = contract;
        this.samples = samples;
    }

    MemoryTree write() {
        return contract.newHost().write(Samples.REPOSITORY, samples);
    }

    void checkFileNames() {
        FormatPlugin plugin = contract.newPlugin();
        for (AbapObject sample : samples) {
            Set<String> names = contract.newHost().write(sample).keySet();
            assertFalse(names.isEmpty(), "No file was written for " + sample.key());
            for (String name : names) {
                assertFalse(name.contains("/"), "A handler gives names, and the layout adds folders: " + name);
                plugin.parseFilename(name)
                        .filter(parsed -> !plugin.getHandler(sample.key().type())
                                .orElseThrow()
                                .isShare(name))
                        .filter(parsed -> !isNamedByPlace(parsed.key())
                                || !parsed.key().type().equals(sample.key().type()))
                        .ifPresent(parsed -> assertEquals(sample.key(), parsed.key(), "The object that owns " + name));
            }
        }
        NameRules.checkPaths(write().paths());
    }

    /** A package may take its name from its folder, and an ICF service part of it from its parent. */
    private static boolean isNamedByPlace(ObjectKey key) {
        return key.type().equals("DEVC") || key.type().equals("SICF");
    }

    void checkDeterminism() {
        MemoryTree first = write();
        List<AbapObject> reversed = new ArrayList<>(samples);
        Collections.reverse(reversed);
        TestHost shared = contract.newHost();
        assertSameFiles(first, shared.write(Samples.REPOSITORY, reversed), "with the objects in another order");
        IntStream.range(0, 4)
                .parallel()
                .mapToObj(run -> shared.write(Samples.REPOSITORY, samples))
                .toList()
                .forEach(tree -> assertSameFiles(first, tree, "when one instance writes again, on several threads"));
        Locale locale = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertSameFiles(first, write(), "in a Turkish locale; use Locale.ROOT");
        } finally {
            Locale.setDefault(locale);
        }
    }

    void checkForeignRemainder() {
        Struct data = Struct.EMPTY.with("header.description", "Not yours");
        Remainder foreign = new Remainder(
                "@testkit/other", data, List.of(new Leftover(Leftover.Kind.AUTHORED, "a.txt", "A", "notes", data)));
        List<AbapObject> laden =
                samples.stream().map(sample -> sample.withRemainder(foreign)).toList();
        assertSameFiles(
                write(),
                contract.newHost().write(Samples.REPOSITORY.withRemainder(foreign), laden),
                "with another format's remainder; use Remainder.dataFor");
    }

    /** A fact that can change while the files stay the same is not in the files. */
    void checkLossesAreReported() {
        List<String> silent = new ArrayList<>();
        for (AbapObject sample : samples) {
            TestHost host = contract.newHost();
            Map<String, Bytes> files = host.write(sample);
            List<Diagnostic> reported = host.diagnostics();
            for (Fact fact : Fact.of(sample).values()) {
                boolean isReported = reported.stream()
                        .anyMatch(each -> each.code().equals(Codes.LOST) && fact.isWithin(each.path()));
                if (!isReported && host.write(fact.altered().get()).equals(files)) {
                    silent.add(sample.key() + " " + fact.path());
                }
            }
        }
        assertNone(silent, "Neither written, nor reported with the code \"lost\" at its path");
    }

    void checkRoundTrip(Set<String> knownLosses) throws IOException {
        Map<ObjectKey, AbapObject> read = new TreeMap<>();
        for (AbapObject object : contract.newHost()
                .read(write(), Samples.REPOSITORY.rootPackage())
                .objects()) {
            // A file that is joined from shares may be an object, of a type without a mapping.
            if (!object.isOpaque()
                    || samples.stream().anyMatch(sample -> sample.key().equals(object.key()))) {
                read.put(object.key(), object);
            }
        }
        assertEquals(
                samples.stream().map(AbapObject::key).sorted().toList(), List.copyOf(read.keySet()), "The objects");
        List<String> unknown = new ArrayList<>();
        Set<String> unseen = new TreeSet<>(knownLosses);
        for (AbapObject sample : samples) {
            AbapObject back = Objects.requireNonNull(read.get(sample.key()));
            if (!back.packageName().isEmpty()) {
                assertEquals(sample.packageName(), back.packageName(), "The package of " + sample.key());
            }
            Map<String, Fact> kept = Fact.of(back);
            for (Fact fact : Fact.of(sample).values()) {
                Fact same = kept.get(fact.path());
                if (same == null || !same.content().equals(fact.content())) {
                    List<String> excuses = knownLosses.stream()
                            .filter(loss -> fact.isWithin(loss.replaceFirst(
                                    "^" + Pattern.quote(sample.key().type()) + " ", "")))
                            .toList();
                    excuses.forEach(unseen::remove);
                    if (excuses.isEmpty()) {
                        unknown.add(sample.key() + " " + fact.path() + ": " + fact.content() + " came back as "
                                + (same == null ? "nothing" : same.content()));
                    }
                }
            }
        }
        assertNone(unknown, "Lost on the round trip, and not among the known losses");
        assertNone(List.copyOf(unseen), "Among the known losses, but not lost");
    }

    static void assertSameFiles(MemoryTree expected, MemoryTree actual, String circumstance) {
        assertEquals(expected.paths(), actual.paths(), "The paths change " + circumstance);
        expected.files().forEach((path, content) -> {
            Bytes other = Objects.requireNonNull(actual.files().get(path));
            String message = path + " changes " + circumstance;
            // Text first, so that a failure shows the difference.
            assertEquals(content.decode(StandardCharsets.UTF_8), other.decode(StandardCharsets.UTF_8), message);
            assertEquals(content, other, message);
        });
    }

    private static void assertNone(List<String> faults, String what) {
        if (!faults.isEmpty()) {
            fail(what + ":\n  " + String.join("\n  ", faults));
        }
    }
}
