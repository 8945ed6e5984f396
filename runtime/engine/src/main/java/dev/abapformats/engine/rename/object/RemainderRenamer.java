package dev.abapformats.engine.rename.object;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.Case;
import dev.abapformats.engine.rename.names.NewNames;
import dev.abapformats.toolkit.tree.Patch;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Renames in what a format holds beyond the model. That is mostly a {@link Patch}, which finds its rows and files by
 * names, and has cells that a system derived from the model. Both must follow, or the patch would miss its places and
 * bring old names back. Whatever else has an old name is left, and listed.
 */
final class RemainderRenamer {
    private static final String BASE = "base";
    private static final String ACTUAL = "actual";
    private static final String ITEMS = "items";
    private static final Set<String> ORDERS = Set.of("order", "baseOrder");
    private static final Set<String> WRAPPERS = Set.of(BASE, ACTUAL, ITEMS, "members");

    /** Each name in a row's identity that may be a field's doubles the readings of that identity. */
    private static final int MOST_READINGS = 16;

    private final Scope scope;
    private final NewNames names;
    private final Map<String, String> sources;
    private final UnaryOperator<String> inFileName;
    private final Set<String> naming = new HashSet<>();
    private final Set<String> components = new HashSet<>();
    private final Set<String> raising = new HashSet<>();
    private final Set<String> authored = new HashSet<>();

    /**
     * @param sources each source of the object, with what it has become
     * @param inFileName how the format spells a name in that of a file
     */
    RemainderRenamer(Scope scope, Map<String, String> sources, UnaryOperator<String> inFileName) {
        this.scope = scope;
        this.names = scope.names();
        this.sources = sources;
        this.inFileName = inFileName;
        scope.declarations().all("column").forEach(line -> naming.addAll(line.words()));
        scope.declarations().all("component").forEach(line -> components.addAll(line.words()));
        scope.declarations().all("raising").forEach(line -> raising.addAll(line.words()));
    }

    Remainder rename(Remainder remainder) {
        if (!scope.object().isOpaque()) {
            AuthoredLeftovers.of(remainder).values().forEach(leftover -> collect(leftover.value()));
        }
        return new Remainder(remainder.format(), (Struct) walk(remainder.data(), "", true), remainder.leftovers());
    }

    private void collect(Value value) {
        switch (value) {
            case Struct struct -> struct.members().values().forEach(this::collect);
            case ValueList list -> list.items().forEach(this::collect);
            default -> authored.add(value.toString());
        }
    }

    /** @param isStored false for what a patch only remembers of its base */
    private Value walk(Value value, String column, boolean isStored) {
        return switch (value) {
            case Struct struct -> members(struct, column, isStored);
            case ValueList list ->
                ValueList.of(list.items().stream()
                        .map(item -> walk(item, column, isStored))
                        .toList());
            case Text(String text) -> new Text(text(text, column, isStored));
            case Bytes bytes -> {
                scope.doubts().inFiles(Doubt.UNMAPPED, List.of(bytes));
                yield bytes;
            }
            default -> value;
        };
    }

    private Struct members(Struct struct, String column, boolean isStored) {
        boolean isList = struct.members().containsKey(ITEMS);
        // Where the files only spell a source otherwise than the format would, the source's own doubts say it all.
        boolean isLayout = struct.text(BASE).contains("\n") && !authored.contains(struct.text(ACTUAL));
        Map<String, Value> members = new LinkedHashMap<>();
        struct.members().forEach((name, member) -> {
            if (name.equals(ITEMS) && member instanceof Struct items) {
                members.put(name, items(items, column, isStored));
            } else if (ORDERS.contains(name) && member instanceof ValueList order) {
                members.put(name, order(order, isList));
            } else {
                members.put(
                        memberName(name),
                        walk(
                                member,
                                WRAPPERS.contains(name) ? column : name,
                                isStored && !name.equals(BASE) && !isLayout));
            }
        });
        return Struct.of(members);
    }

    /** A patch passes over a row that it does not find, so a change to one may be offered under each reading. */
    private Struct items(Struct items, String column, boolean isStored) {
        Map<String, Value> renamed = new LinkedHashMap<>();
        Map<String, Value> further = new LinkedHashMap<>();
        items.members().forEach((identity, item) -> {
            Value patch = walk(item, column, isStored);
            List<String> readings = readings(identity);
            renamed.put(readings.getFirst(), patch);
            if (patch instanceof Struct change && !change.members().containsKey(ACTUAL)) {
                readings.forEach(reading -> further.put(reading, patch));
            }
        });
        further.forEach(renamed::putIfAbsent);
        return Struct.of(renamed);
    }

    private ValueList order(ValueList order, boolean isOfRows) {
        return ValueList.of(order.items().stream()
                .map(Value::toString)
                .flatMap(name -> isOfRows ? readings(name).stream() : Stream.of(memberName(name)))
                .distinct()
                .map(Text::new)
                .toList());
    }

    /** What a row's identity may have become. The first reading has all names renamed. */
    private List<String> readings(String identity) {
        List<String> readings = List.of("");
        for (String cell : identity.splitWithDelimiters("[,#]", -1)) {
            String renamed = inKey(cell);
            boolean mayStay =
                    !renamed.equals(cell) && scope.staying().contains(cell) && readings.size() < MOST_READINGS;
            readings = readings.stream()
                    .flatMap(start -> mayStay ? Stream.of(start + renamed, start + cell) : Stream.of(start + renamed))
                    .toList();
        }
        return readings;
    }

    private String inKey(String cell) {
        Edits edits = new Edits(cell);
        scope.renameOwn(edits);
        renameWords(edits, this::newNameOf);
        return edits.result();
    }

    /** A member is called after a file, a part or a row, or else after a table or column. */
    private String memberName(String name) {
        if (name.indexOf('.') > 0) {
            return fileName(name);
        }
        boolean isPlain = NameSyntax.end(name, 0) == name.length() && !name.contains("/");
        return isPlain && !scope.own().containsKey(name) ? name : inKey(name);
    }

    String fileName(String name) {
        Edits edits = new Edits(name);
        List<String> longestFirst = scope.used().keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        for (String old : longestFirst) {
            String spelled = inFileName.apply(old);
            String to = scope.used().getOrDefault(old, old);
            for (int at = name.indexOf(spelled); at >= 0; at = name.indexOf(spelled, at + 1)) {
                int end = at + spelled.length();
                if ((at == 0 || !NameSyntax.isNameCharacter(name.charAt(at - 1)))
                        && (old.length() == Edits.FILLED_WIDTH || NameSyntax.end(name, end) == end)) {
                    edits.replace(at, spelled.length(), inFileName.apply(to), old, to, false);
                }
            }
        }
        return edits.result();
    }

    private String text(String text, String column, boolean isStored) {
        Optional<String> copy = text.contains("\n") ? asSource(text) : Optional.empty();
        if (copy.isPresent()) {
            return copy.get();
        }
        if (raising.contains(column)
                && names.of(new Symbol(SymbolKind.CLASS, text)).isPresent()) {
            return newNameOf(text).orElse(text);
        }
        if (components.contains(column)) {
            // The component of an interface starts with the interface's name.
            Edits edits = new Edits(text);
            renameWords(
                    edits,
                    word -> text.regionMatches(true, 0, word + "~", 0, word.length() + 1)
                            ? newNameOf(word)
                            : Optional.empty());
            return edits.result();
        }
        Edits edits = new Edits(text);
        boolean isAuthored = authored.contains(text);
        if (naming.contains(column)) {
            scope.renameOwn(edits);
            renameWords(edits, isAuthored ? this::usedNameOf : this::newNameOf);
        } else if (!isAuthored) {
            if (text.length() > Edits.FILLED_WIDTH && Edits.isSuffixAt(text, Edits.FILLED_WIDTH)) {
                scope.renameOwn(edits);
            }
            if (text.startsWith("./") || text.startsWith("/sap/")) {
                renameInUrl(edits);
            }
            renameWords(
                    edits,
                    word -> scope.staying().contains(word)
                            ? Optional.empty()
                            : usedNameOf(word).or(() -> names.ofGenerated(word)));
        }
        for (Word word : isStored ? Word.in(text) : List.<Word>of()) {
            if (!edits.isSettled(word) && names.isOld(word.name()) && !word.isComponentIn(text)) {
                scope.doubts().addLabelled(Doubt.UNMAPPED, column, text, word);
            }
        }
        return edits.result();
    }

    /** A source that the files have with other line ends than the format would write is renamed line by line. */
    private Optional<String> asSource(String text) {
        List<String> lines = text.stripTrailing().lines().toList();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            if (source.getKey().stripTrailing().lines().toList().equals(lines)) {
                Iterator<String> renamed =
                        source.getValue().stripTrailing().lines().iterator();
                String[] pieces = text.stripTrailing().splitWithDelimiters("\r\n|\r|\n", -1);
                for (int i = 0; i < pieces.length; i += 2) {
                    pieces[i] = renamed.next();
                }
                return Optional.of(String.join("", pieces)
                        + text.substring(text.stripTrailing().length()));
            }
        }
        return Optional.empty();
    }

    /** A link has the object's name with the slashes of its namespace encoded. */
    private void renameInUrl(Edits edits) {
        scope.own().forEach((old, name) -> {
            Matcher segment = Pattern.compile("(?i)(?<=/)" + Pattern.quote(old.replace("/", "%2f")) + "(?![\\w%])")
                    .matcher(edits.text());
            while (segment.find()) {
                String spelled = Case.like(segment.group().replaceAll("(?i)%2f", "/"), name);
                edits.put(segment.start(), segment.end(), spelled.replace("/", spelled.equals(name) ? "%2F" : "%2f"));
            }
        });
    }

    private static void renameWords(Edits edits, Function<String, Optional<String>> newName) {
        for (Word word : Word.in(edits.text())) {
            if (!word.isComponentIn(edits.text())) {
                newName.apply(word.name()).ifPresent(to -> edits.renameInKey(word.offset(), word.name(), to));
            }
        }
    }

    private Optional<String> usedNameOf(String word) {
        return Optional.ofNullable(scope.used().get(word));
    }

    private Optional<String> newNameOf(String word) {
        return usedNameOf(word).or(() -> names.ofWord(word));
    }
}
