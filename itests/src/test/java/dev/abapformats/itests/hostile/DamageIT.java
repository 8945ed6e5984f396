package dev.abapformats.itests.hostile;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Dialog;
import dev.abapformats.itests.LongRun;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Harms each file of each sample in turn. {@code validate} must name the file, and an update or a merge must leave the
 * target as it is. {@link #looksLikeAnEdit} is the whole list of exceptions.
 */
@LongRun
class DamageIT {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final long SEED = Long.getLong("seed", 1);

    /** Any bytes may be meant. */
    private static final Pattern PAYLOAD = Pattern.compile(".*\\.(smim|w3mi|wapa)\\.(?!xml$).*");

    private static final Pattern TEXT = Pattern.compile(".*\\.(abap|acds|po|properties|txt)");
    private static final Pattern SHOWS_ITS_END =
            Pattern.compile(".*\\.(clas|intf)\\.abap|.*\\.(dcls|ddlx|srvd)\\.acds|REPS .*=(IU|BD)\\.abap");

    /** Includes, function modules, inner sections, long texts, and what gCTS generates. */
    private static final Pattern MAY_BE_EMPTY = Pattern.compile("(CINC|CLSD|CPRI|CPRO|DOCU|FUNC) .*"
            + "|REPS (L.*|.*=(CT|IP|IT|TT))\\.abap"
            + "|.*\\.fugr\\.(?!sapl|.*screen_).*\\.abap");

    private static final String JSON =
            "{\"formatVersion\":\"1\",\"header\":{\"description\":\"Card\",\"originalLanguage\":\"en\"}}";

    /** The path and content of objects whose type has no mapping, by format. */
    private static final Map<String, List<List<String>>> UNMAPPED = Map.of(
            "abapgit",
            List.of(List.of("src/zcard.nont.json", JSON), List.of("src/zcard.ssst.xml", """
                        <abapGit version="v1.0.0"><asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
                        <asx:values><HEADER><STYLENAME>ZCARD</STYLENAME></HEADER></asx:values></asx:abap></abapGit>""")),
            "aff",
            List.of(List.of("src/zlib/zcard.nont.json", JSON), List.of("src/zlib/zcard.zown.json", JSON)),
            "gcts",
            List.of(List.of("objects/SSST/ZCARD/SSST ZCARD.asx.json", """
                [{"table":"STXSADM","data":[{"STYLENAME":"ZCARD"}]},
                 {"table":"TADIR","data":[{"OBJECT":"SSST","OBJ_NAME":"ZCARD","DEVCLASS":"ZLIB"}]}]""")));

    private final List<String> faults = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();
    private final Random random = new Random(SEED);
    private int trials;

    /** A repository in memory. */
    private record Tree(String format, Map<String, Bytes> files) {
        static Tree of(Conversion result) {
            return new Tree(result.targetFormat(), result.files().files());
        }

        Source source() {
            return Source.of(new MemoryTree(files)).withFormat(format);
        }

        Target target() {
            return Target.memory(format, new MemoryTree(files));
        }

        Tree with(String path, String text) {
            Map<String, Bytes> changed = new TreeMap<>(files);
            changed.put(path, Bytes.of(text.getBytes(ISO_8859_1)));
            return new Tree(format, changed);
        }
    }

    /** The layouts of a format are tried in turn, each with the files that the earlier ones did not have. */
    @ParameterizedTest
    @CsvSource({"abapgit, gcts", "aff, abapgit", "gcts, abapgit"})
    void damageIsNeverTakenForAChange(String format, String other) throws IOException {
        List<Target> layouts = switch (format) {
            case "abapgit" ->
                List.of(Target.memory(format), Target.memory(format).withOption("translations", "po"));
            case "gcts" -> List.of(Target.memory(format), gctsLayout(1));
            default -> List.of(Target.memory(format));
        };
        // These layouts store an object as the usual one does, so one object stands for all.
        for (int version : format.equals("gcts") ? List.of(3, 5, 6) : List.<Integer>of()) {
            harmEachFile(Tree.of(OPERATIONS.write(List.of(Samples.get("DEVC", "ZLIB")), gctsLayout(version))), other);
        }
        for (Target layout : layouts) {
            for (AbapObject sample : Stream.concat(Samples.all().stream(), Stream.of(Dialog.PROGRAM))
                    .toList()) {
                List<AbapObject> objects = Stream.of(
                                Samples.get("DEVC", "ZLIB"), Samples.get("DEVC", "ZLIB_DATA"), sample)
                        .distinct()
                        .toList();
                harmEachFile(Tree.of(OPERATIONS.write(objects, layout)), other);
            }
        }
        Tree plain = Tree.of(OPERATIONS.write(
                List.of(Samples.get("DEVC", "ZLIB"), Samples.get("DEVC", "ZLIB_DATA")), Target.memory(format)));
        for (List<String> file : UNMAPPED.get(format)) {
            harmEachFile(plain.with(file.getFirst(), file.getLast()), format);
        }
        assertThat(trials).isGreaterThan(100);
        assertThat(String.join("\n", faults)).as("seed %d", SEED).isEmpty();
    }

    private static Target gctsLayout(int version) {
        String settings = "{\"name\":\"lib\",\"repositoryLayout\":{\"formatVersion\":%d,\"format\":\"%s\"}}"
                .formatted(version, version == 1 ? "xml" : "json");
        return Target.memory("gcts", new MemoryTree(Map.of(".gcts.properties.json", Bytes.utf8(settings))));
    }

    private void harmEachFile(Tree sound, String other) throws IOException {
        List<String> paths = sound.files.keySet().stream()
                .filter(path -> !path.matches("\\.git(attributes|ignore)"))
                .filter(path -> seen.add(identity(path, sound.files.get(path))))
                .sorted()
                .toList();
        if (paths.isEmpty()) {
            return;
        }
        assertThat(errorsOf(sound)).noneMatch(error -> error.code().matches("malformed|plugin-failed"));
        List<Tree> targets = List.of(sound, Tree.of(OPERATIONS.convert(sound.source(), Target.memory(other))));
        for (String path : paths) {
            String text = sound.files.get(path).decode(ISO_8859_1);
            for (Harm harm : Harm.values()) {
                for (int round = 0; round < ROUNDS * (harm == Harm.CLUSTER_CELL ? 8 : 1); round++) {
                    String harmed = harm.applyTo(text, random);
                    if (!harmed.equals(text) && !looksLikeAnEdit(sound.format, path, harm, harmed)) {
                        String what = harm + " " + path + " (" + harmed.length() + " of " + text.length() + "): ";
                        faultsOf(sound, sound.with(path, harmed), path, targets.get(trials++ % 2))
                                .forEach(fault -> faults.add(what + fault));
                    }
                }
            }
        }
    }

    /** The hundreds of nametabs and transport definitions go through one parser, so one of each syntax stands for all. */
    private static Object identity(String path, Bytes content) {
        return path.contains("gctsmetadata/")
                ? path.replaceAll("(nametabs|objecttypes)/.*\\.", "$1")
                : List.of(path.substring(path.lastIndexOf('/') + 1), content);
    }

    private List<String> faultsOf(Tree sound, Tree harmed, String path, Tree target) throws IOException {
        List<String> found = new ArrayList<>();
        if (errorsOf(harmed).stream().noneMatch(error -> isAbout(error, path))) {
            found.add("validate does not name it");
        }
        boolean merges = random.nextBoolean();
        try {
            Conversion result = merges
                    ? OPERATIONS
                            .merge(sound.source(), harmed.source(), target.target(), Preference.NONE)
                            .update()
                    : OPERATIONS.convert(harmed.source(), target.target());
            if (result.applied() && !result.files().files().equals(target.files)) {
                found.add((merges ? "a merge" : "an update") + " changes the target in " + target.format);
            }
        } catch (FormatException refusal) {
            if (!isAbout(refusal.diagnostic(), path)) {
                found.add("the refusal does not name it: " + refusal.getMessage());
            }
        }
        return found;
    }

    private static List<Diagnostic> errorsOf(Tree tree) throws IOException {
        try {
            return OPERATIONS.validate(tree.source()).diagnostics().stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .toList();
        } catch (FormatException e) {
            return List.of(e.diagnostic());
        }
    }

    private static boolean isAbout(Diagnostic error, String path) {
        return error.file().equals(path);
    }

    /** What is left is a file that a person or a system could have saved. The manual has the same list. */
    private static boolean looksLikeAnEdit(String format, String path, Harm harm, String left) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return PAYLOAD.matcher(name).matches()
                || switch (harm) {
                    case EMPTIED ->
                        MAY_BE_EMPTY.matcher(name).matches()
                                || (format.equals("aff") && name.matches(".*\\.clas\\.\\w+\\.abap"));
                    case CUT, CUT_AT_BOUNDARY ->
                        TEXT.matcher(name).matches()
                                && !SHOWS_ITS_END.matcher(name).matches()
                                && !showsTheCut(name, left);
                    case ZEROED, GARBLED, CLUSTER_CELL -> false;
                };
    }

    /** Whether a text ends within a statement, a block, a brace or a string. No scanner of the product judges this. */
    private static boolean showsTheCut(String name, String left) {
        String last = left.stripTrailing().substring(left.stripTrailing().lastIndexOf('\n') + 1);
        if (name.endsWith(".acds")) {
            return count("\\{", left) > count("}", left);
        }
        if (name.endsWith(".po")) {
            return !last.startsWith("#") && !last.endsWith("\"");
        }
        boolean isInStatement = last.matches("[^*\"][^\"]*[^.\"]");
        boolean isInBlock = count("(?im)^ *(FORM|FUNCTION|METHOD|MODULE) ", left)
                > count("(?im)^ *END(FORM|FUNCTION|METHOD|MODULE)\\.", left);
        return name.endsWith(".abap") && !name.matches("DYNP .*|.*\\.screen_.*") && (isInStatement || isInBlock);
    }

    private static long count(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().count();
    }
}
