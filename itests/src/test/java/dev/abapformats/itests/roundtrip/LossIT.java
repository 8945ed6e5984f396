package dev.abapformats.itests.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Dialog;
import dev.abapformats.itests.LongRun;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every object that loses authored content is named in a report. The engine's own comparison has no say here: loss is
 * a marked word that the new files lack, or a value or line that does not return from them.
 */
class LossIT {
    private static final int ROUNDS = Integer.getInteger("rounds", Boolean.getBoolean(LongRun.PROPERTY) ? 15 : 4);
    private static final String FOREIGN = "ZQ0001";
    private static final Pattern ELEMENT = Pattern.compile("(?m)^ {3,}<[A-Z]");
    private static final Set<String> ENCODED = Set.of("XSLT", "W3MI", "WAPA", "SMIM");

    /** Any member in AFF. In gCTS, a column of a row with a text, since whole tables there are derived. */
    private static final Pattern MEMBER =
            Pattern.compile("(?m)^ +\"(?!table|data)([a-z]\\w*|DDTEXT|DESCRIPT|[CS]?TEXT)\":");

    /** Whatever stands in one of these is derived too. */
    private static final Pattern DERIVED =
            Pattern.compile("(?s)\"table\":\"(?:TRDIRT|D347T)\".*?\\]|<(OBJECT_VISIBILITY|USOB[XT]_EXT)>.*?</\\1>");

    /** The settings that are reported as omitted, and not as lost. */
    private static final Pattern OF_A_SYSTEM = Pattern.compile(
            ".*\\.(softwareComponent|transportLayer|supportsRecordChanges|superPackage|applicationComponent|editLocked)");

    /** A view's field has the search help of its table's field, so this is omitted too. */
    private static final Pattern OF_A_TABLE = Pattern.compile("VIEW fields\\[.*]\\.searchHelp");

    @ParameterizedTest
    @CsvSource({"abapgit,aff", "abapgit,gcts", "aff,abapgit", "aff,gcts", "gcts,abapgit", "gcts,aff"})
    void everyObjectThatLosesContentIsNamed(String from, String to) throws IOException {
        // These lose nothing more, so that a report on one thing cannot cover up the loss of another.
        List<AbapObject> samples =
                Stream.concat(Samples.all().stream(), Stream.of(Dialog.PROGRAM)).toList();
        List<AbapObject> lossless = Repo.of(from, samples).to(to).to(from).objects().stream()
                .map(object -> object.withRemainder(Remainder.NONE))
                .toList();
        List<String> unnamed = new ArrayList<>();
        int losers = 0;
        int others = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            List<AbapObject> objects =
                    lossless.stream().map(new Variations(random)::of).toList();
            Repo origin = withForeignContent(Repo.of(from, objects), random);
            Conversion there = origin.convert(Target.memory(to).listOmitted());
            Conversion back = Repo.of(there).convert(Target.memory(from).listOmitted());
            Map<ObjectKey, String> wordsLost = wordsLost(objects, origin, Repo.of(there));
            Map<ObjectKey, String> factsLost = factsLost(origin, Repo.of(back));
            for (ObjectKey key : origin.paths().keySet()) {
                boolean named = names(there, key);
                if (wordsLost.containsKey(key) && !named) {
                    unnamed.add("seed " + seed + ", " + key + ": " + wordsLost.get(key));
                } else if (factsLost.containsKey(key) && !named && !names(back, key)) {
                    unnamed.add("seed " + seed + ", " + key + ": " + factsLost.get(key));
                }
                losers += wordsLost.containsKey(key) || factsLost.containsKey(key) ? 1 : 0;
                others += named ? 0 : 1;
            }
            assertThat(Stream.concat(there.diagnostics().stream(), back.diagnostics().stream()))
                    .as("failures of a format, with seed %d", seed)
                    .filteredOn(d -> d.code().equals(Codes.PLUGIN_FAILED))
                    .isEmpty();
        }

        assertThat(unnamed).isEmpty();
        assertThat(losers).as("objects that lost something").isGreaterThan(ROUNDS);
        assertThat(others).as("objects in no report").isGreaterThan(losers);
    }

    private static boolean names(Conversion report, ObjectKey key) {
        return report.diagnostics().stream()
                .filter(d -> d.isLoss()
                        || d.severity() == Severity.ERROR
                        || OF_A_SYSTEM.matcher(d.path()).matches()
                        || OF_A_TABLE.matcher(d.type() + " " + d.path()).matches())
                .anyMatch(d -> d.type().equals(key.type()) && d.name().equals(key.name()));
    }

    /** Adds to a few files an element or member that no format knows, as a later release would write it. */
    private static Repo withForeignContent(Repo repo, Random random) throws IOException {
        Map<String, Bytes> files = new TreeMap<>(repo.files());
        for (List<String> paths : repo.paths().values()) {
            String path = paths.get(random.nextInt(paths.size()));
            boolean isXml = path.endsWith(".xml");
            String text = repo.text(path);
            List<MatchResult> places = (isXml ? ELEMENT : MEMBER)
                    .matcher(withoutDerived(text))
                    .results()
                    .toList();
            if ((isXml || path.endsWith(".json")) && !places.isEmpty() && random.nextInt(4) == 0) {
                int at = places.get(random.nextInt(places.size())).start();
                String content = isXml ? "<NOVELTY>" + FOREIGN + "</NOVELTY>\n" : "\"NOVELTY\": \"" + FOREIGN + "\",\n";
                files.put(path, Repo.bytes(text.substring(0, at) + content + text.substring(at)));
            }
        }
        return new Repo(repo.format(), files);
    }

    private static String withoutDerived(String text) {
        return DERIVED.matcher(text)
                .replaceAll(block -> ".".repeat(block.group().length()));
    }

    private static Map<ObjectKey, String> wordsLost(List<AbapObject> objects, Repo origin, Repo converted)
            throws IOException {
        Map<ObjectKey, List<String>> before = origin.paths();
        Map<ObjectKey, List<String>> after = converted.paths();
        Map<ObjectKey, String> lost = new TreeMap<>();
        for (AbapObject object : objects) {
            ObjectKey key = object.key();
            Set<String> words = wordsIn(origin, origin.withTexts(key, before.getOrDefault(key, List.of())));
            words.removeAll(wordsIn(converted, after.getOrDefault(key, List.of())));
            words.removeAll(wordsIn(converted, converted.sharedPaths()));
            // Files repeat words of other objects, and gCTS encodes some sources, GUI statuses and BAdIs.
            String all = (ENCODED.contains(key.type())
                            ? object.withSources(Map.of())
                            : object.withProperties(object.properties()
                                    .without("guiStatus")
                                    .without("badiImplementations")
                                    .without("badiDefinitions")
                                    .without("generalInformation.enhancementSpot")))
                    + FOREIGN;
            words.removeIf(word -> !all.contains(word) || isIncludeWithoutSource(object, word));
            if (!words.isEmpty()) {
                lost.put(key, "the words " + words);
            }
        }
        return lost;
    }

    /** Such an include does not exist, and so neither do its attributes. */
    private static boolean isIncludeWithoutSource(AbapObject object, String word) {
        return object.properties().list("includes").stream()
                .anyMatch(include -> !object.sources().containsKey("include/" + include.text("name"))
                        && include.toString().contains(word));
    }

    private static Set<String> wordsIn(Repo repo, List<String> paths) {
        Set<String> words = new TreeSet<>();
        for (String path : paths) {
            Variations.MARK
                    .matcher(repo.text(path).toUpperCase(Locale.ROOT))
                    .results()
                    .forEach(word -> words.add(word.group()));
        }
        return words;
    }

    private static Map<ObjectKey, String> factsLost(Repo origin, Repo back) throws IOException {
        Map<ObjectKey, Set<String>> after = Facts.of(back);
        Map<ObjectKey, String> lost = new TreeMap<>();
        Facts.of(origin).forEach((key, facts) -> {
            facts.removeAll(after.getOrDefault(key, Set.of()));
            if (!facts.isEmpty()) {
                lost.put(key, facts.toString());
            }
        });
        return lost;
    }
}
