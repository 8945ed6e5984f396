package dev.abapformats.itests.rename;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static dev.abapformats.itests.rename.Renames.rules;
import static dev.abapformats.itests.rename.Renames.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.api.operations.Renaming;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws of renaming, for a sample of every type, with rules and formats that a seed chooses. */
class RenameBackIT {
    private static final List<String> FORMATS = List.of("abapgit", "gcts", "aff");

    static IntStream seeds() {
        return IntStream.range(0, FORMATS.size() * Integer.getInteger("rename.rounds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void renamingBackGivesNoDifference(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        String format = FORMATS.get(seed % FORMATS.size());
        String other = FORMATS.get((seed + 1 + random.nextInt(2)) % FORMATS.size());
        String stem = "Q" + (char) ('A' + random.nextInt(26)) + (random.nextBoolean() ? "X" : "");
        String namespace = "/" + stem.charAt(1) + "NS/";
        List<String> forth = new ArrayList<>();
        for (String type : List.of("CLAS", "INTF", "DOMA", "DTEL", "TTYP", "FUGR", "FUNC", "PROG", "DEVC", "XSLT")) {
            if (random.nextBoolean()) {
                forth.add(type + ":Z*LIB*=" + namespace + "*" + stem + "*");
            }
        }
        forth.addAll(List.of("outside:Z*LIB*=Y*" + stem + "*", "EZLIB*=EY" + stem + "*"));
        Renaming there = rules(forth.toArray(String[]::new));
        Renaming back = new Renaming(
                there.rules().stream()
                        .map(rule -> new RenameRule(rule.type(), rule.to(), rule.from(), rule.isOutside()))
                        .toList(),
                false);
        Source origin = Source.of(written(format, Samples.all())).withRootPackage("ZLIB");

        Conversion renamed = OPERATIONS.convert(origin, Target.memory(format).withRenaming(there));

        String root = newRoot(renamed);
        Source moved = Source.of(renamed.files()).withRootPackage(root);
        assertThat(renamed.renamed()).hasSizeGreaterThan(20);
        assertThat(renamed.losses()).isEmpty();
        assertThat(renamed.hasErrors()).isFalse();
        assertThat(faultsOf(moved)).isEqualTo(faultsOf(origin));
        assertThat(unlistedOldNames(renamed)).isEmpty();

        Conversion across = OPERATIONS.convert(origin, Target.memory(other).withRenaming(there));
        assertThat(across.files())
                .isEqualTo(OPERATIONS.convert(moved, Target.memory(other)).files());

        Conversion returned = OPERATIONS.convert(moved, Target.memory(format).withRenaming(back));
        assertThat(OPERATIONS.diff(origin, Source.of(returned.files()).withRootPackage("ZLIB")).objects().stream()
                        .map(object -> object.key() + " " + object.changes()))
                .isEmpty();
    }

    private static String newRoot(Conversion result) {
        return result.renamed().stream()
                .filter(name -> name.kind().equals("DEVC") && name.from().equals("ZLIB"))
                .findFirst()
                .orElseThrow()
                .to();
    }

    /** How often each code is found, missing objects included. */
    private static Map<String, Long> faultsOf(Source source) throws IOException {
        return OPERATIONS.validate(source).diagnostics().stream()
                .collect(Collectors.groupingBy(Diagnostic::code, TreeMap::new, Collectors.counting()));
    }

    /** A plain search of the files, which knows nothing of references. */
    private static List<String> unlistedOldNames(Conversion result) throws IOException {
        Set<String> old = result.renamed().stream().map(NewName::from).collect(Collectors.toSet());
        List<String> unlisted = new ArrayList<>();
        for (ObjectEntry entry : OPERATIONS.list(Source.of(result.files())).objects()) {
            Set<String> listed = result.diagnostics().stream()
                    .filter(found -> found.code().equals(Codes.OLD_NAME)
                            && found.type().equals(entry.key().type()))
                    .map(Diagnostic::detail)
                    .collect(Collectors.toSet());
            for (String path : entry.files()) {
                String text = result.files().read(path).decode(StandardCharsets.UTF_8);
                Stream.of(text.toUpperCase(Locale.ROOT).split("\\W+"))
                        // Some samples have keys of several columns, which start with the package's name by chance.
                        .filter(word -> old.contains(word) && !word.equals("ZLIB") && !listed.contains(word))
                        .distinct()
                        .forEach(word -> unlisted.add(path + ": " + word));
            }
        }
        return unlisted;
    }
}
