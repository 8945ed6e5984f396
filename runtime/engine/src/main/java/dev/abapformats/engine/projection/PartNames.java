package dev.abapformats.engine.projection;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an ABAP developer calls the parts of a type, and what it means to lose them. The toolkit has this beside a type's
 * vocabulary, in {@code CODE.words}, and for all types in {@code common/all.words}. A path is a property's or a
 * leftover's, and stands for all below it too.
 *
 * <pre>
 * fields.foreignKey foreign keys          the words for it
 * whole guiStatus GUI statuses           the same, and all below it is one cause with it
 * omit editLocked the editor lock         the same, and a target that lacks it loses nothing
 * omit name if id the name of a thing     the same, provided that the object has a value at another path
 * cause I18N_TPOOL translations           the id of the cause, where the path would not give a good one
 * remedy screens Rebuild them in SE51.    what to do about its loss; the path may be a type, or * for any
 * risk group Anybody may display it.      what follows in a system if it is lost
 * harm filter It would run everywhere.    the same, where the object is better left out than written without it
 * unmapped HOOK hooks | Hooks stay        the kind of an object without a mapping that has this code in a cell, and why
 *                                         it is left out
 * </pre>
 */
final class PartNames {
    private static final Pattern LINE =
            Pattern.compile("(?:(omit|whole|cause|remedy|risk|harm|unmapped) +)?(\\S+) +(?:if +(\\S+) +)?(.+)");
    private static final Pattern GROUP = Pattern.compile("^(?:header|generalInformation|additionalProperties)\\.");
    private static final String WORDS = "words";
    private static final Map<String, PartNames> BY_TYPE = new ConcurrentHashMap<>();

    private final String type;

    /** By kind of line and path. Lines that omit, and those for a whole, are among the words. */
    private final Map<List<String>, Line> lines = new HashMap<>();

    private final Map<String, Cause> causes = new ConcurrentHashMap<>();

    private record Line(String path, String text, boolean omits, boolean isWhole, String condition) {}

    private PartNames(String type) {
        this.type = type;
        List<String> all = new ArrayList<>(Resources.lines(ObjectTypes.class, "common/all.words"));
        ObjectTypes.of(type).ifPresent(declared -> all.addAll(declared.lines(ObjectTypes.class, ".words")));
        for (String line : all) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw new IllegalStateException("Not a path and its words: " + line);
            }
            boolean omits = "omit".equals(parts.group(1));
            boolean isWhole = "whole".equals(parts.group(1));
            lines.put(
                    List.of(omits || isWhole ? WORDS : Objects.toString(parts.group(1), WORDS), parts.group(2)),
                    new Line(parts.group(2), parts.group(4), omits, isWhole, Objects.toString(parts.group(3), "")));
        }
    }

    /** The words of a type; for an empty one, those of a repository. */
    static PartNames of(String type) {
        return BY_TYPE.computeIfAbsent(ObjectTypes.of(type).isPresent() ? type : "", PartNames::new);
    }

    /** The ids of all that any type declares or has words for. */
    static Set<String> allIds() {
        Set<String> ids = new HashSet<>();
        for (String type : Vocabulary.types()) {
            PartNames parts = of(type);
            parts.lines.forEach((key, line) -> {
                if (key.getFirst().equals("cause") || (key.getFirst().equals(WORDS) && !line.omits())) {
                    ids.add(parts.ofProperty(line.path()).id());
                } else if (key.getFirst().equals("unmapped")) {
                    parts.unmapped(line.path()).ifPresent(kind -> ids.add(kind.id()));
                }
            });
            Vocabulary.of(type).ifPresent(root -> parts.addIds(root, "", ids));
        }
        return ids;
    }

    private void addIds(Property parent, String prefix, Set<String> ids) {
        parent.members().forEach((name, member) -> {
            ids.add(ofProperty(prefix + name).id());
            addIds(member, prefix + name + ".", ids);
        });
    }

    /**
     * The cause for a path of member names. What has no words of its own is spelled out, as an attribute of its owner. The
     * id comes from the path alone, so that words can be added without changing it.
     */
    Cause ofProperty(String path) {
        return causes.computeIfAbsent(path, _ -> {
            Optional<Line> named = find(WORDS, path);
            if (named.isPresent() && named.get().isWhole()) {
                return cause(
                        path,
                        named.get().path(),
                        named.get().text(),
                        named.get().text());
            }
            String words = wordsFor(path, named);
            return cause(path, path, words, words);
        });
    }

    private String wordsFor(String path, Optional<Line> named) {
        String bare = GROUP.matcher(path).replaceFirst("");
        int dot = path.lastIndexOf('.');
        if (named.isPresent() && named.get().path().equals(path)) {
            return named.get().text();
        }
        String leaf = spelled(path.substring(dot + 1));
        String own = isCollection(path) ? leaf : "the attribute \"" + leaf + "\"";
        return bare.contains(".") ? own + " of " + nameOf(path.substring(0, dot)) : own;
    }

    private String nameOf(String path) {
        return Optional.ofNullable(lines.get(List.of(WORDS, path)))
                .map(Line::text)
                .orElse(spelled(path.substring(path.lastIndexOf('.') + 1)));
    }

    private boolean isCollection(String path) {
        return Vocabulary.of(type)
                .flatMap(declared -> declared.find(path))
                .filter(property -> !property.members().isEmpty())
                .isPresent();
    }

    Cause ofLeftover(Leftover leftover) {
        String path = leftover.path();
        Optional<Line> named = find(WORDS, path);
        String words = named.map(Line::text).orElse(leftover.what());
        // The rest of a path may hold the names of items, and so may the name of a file.
        String place = AuthoredLeftovers.isWholeFile(leftover) ? "file" : path.split("[.\\[]", 2)[0];
        return cause(path, named.map(Line::path).orElse(CauseIds.UNMAPPED + place), words, words);
    }

    /** The cause for a part of a source. Its path is {@code sources.KIND.PART}, with hyphens for the part's blanks. */
    Cause ofSource(String kind, String part) {
        String path = "sources." + kind + "." + part.replace(' ', '-');
        Optional<Line> named = find(WORDS, path);
        String words = named.map(Line::text).orElse(kind + " source");
        return cause(path, named.map(Line::path).orElse("sources." + kind), words, words);
    }

    /** A cause that is no single property, such as {@code translations}. */
    Cause ofArea(String area, String topic, String words) {
        return cause(area, area, topic, words);
    }

    /** Whether it is no loss to leave out what an object with these properties has at a path. */
    boolean isOmitted(String path, Struct properties) {
        return find(WORDS, path)
                .filter(line -> line.omits()
                        && (line.condition().isEmpty()
                                || properties.get(line.condition()).isPresent()))
                .isPresent();
    }

    boolean isHarmful(String path) {
        return find("harm", path).isPresent();
    }

    /** What to do if an object of a type is left out. */
    Optional<String> adviceFor(String type) {
        return find("remedy", type).map(Line::text);
    }

    /** Why an object has no mapping, going by one of its cells. The topic is its kind. */
    Optional<Cause> unmapped(String cell) {
        return Optional.ofNullable(lines.get(List.of("unmapped", cell))).map(line -> {
            String[] halves = line.text().split(" \\| ", 2);
            return new Cause(idOf(halves[0]), halves[0], halves[1], "", "");
        });
    }

    private Cause cause(String path, String namedBy, String topic, String words) {
        String id = find("cause", path).map(Line::text).orElseGet(() -> idOf(namedBy));
        return new Cause(
                id,
                topic,
                words,
                find("harm", path).or(() -> find("risk", path)).map(Line::text).orElse(""),
                find("remedy", path)
                        .or(() -> find("remedy", id))
                        .or(() -> find("remedy", "*"))
                        .map(Line::text)
                        .orElse(""));
    }

    private Optional<Line> find(String kind, String path) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
            Line line = lines.get(List.of(kind, path.substring(0, end)));
            if (line != null) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    /**
     * {@code header.originalLanguage} gives {@code original-language}, and the table {@code DD12V} gives {@code
     * unmapped-dd12v} whether it has words or not. Paths stay for good, and so do these ids.
     */
    private static String idOf(String path) {
        boolean isOfModel = path.isEmpty() || Character.isLowerCase(path.charAt(0));
        return (isOfModel ? GROUP.matcher(path).replaceFirst("") : CauseIds.UNMAPPED + path)
                .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                .replaceAll("[\\W_]+", "-")
                .toLowerCase(Locale.ROOT);
    }

    static String spelled(String path) {
        return path.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
    }
}
