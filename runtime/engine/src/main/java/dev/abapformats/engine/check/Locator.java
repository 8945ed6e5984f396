package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.check.consistency.Spot;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the file and line that a value of the model came from. The model keeps no positions, so this looks for the
 * value's text, and settles for the start of the object's metadata file.
 */
public final class Locator {
    private final ObjectFiles files;
    private final Map<String, String> texts = new LinkedHashMap<>();

    public Locator(ObjectFiles files) {
        this.files = files;
    }

    /** Places a finding at the first of the clues that occurs. */
    public Diagnostic place(Diagnostic finding, List<String> clues) {
        for (String clue : clues) {
            for (String form : forms(clue)) {
                for (Map.Entry<String, String> file : texts().entrySet()) {
                    int at = file.getValue().indexOf(form);
                    if (at >= 0) {
                        return finding.in(file.getKey(), TextFiles.lineAt(file.getValue(), at));
                    }
                }
            }
        }
        return finding.in(principal(files.files().keySet()), 1);
    }

    /** Places a finding at the second line that has a value, since the first one is in order. */
    Diagnostic placeRepeat(Diagnostic finding, String value) {
        for (String form : forms(value)) {
            for (Map.Entry<String, String> file : texts().entrySet()) {
                String text = file.getValue().toLowerCase(Locale.ROOT);
                String wanted = form.toLowerCase(Locale.ROOT);
                int second = text.indexOf(wanted, text.indexOf(wanted) + 1);
                if (second >= 0) {
                    return finding.in(file.getKey(), TextFiles.lineAt(text, second));
                }
            }
        }
        return place(finding, List.of(value));
    }

    /** Places a finding at a spot of the object that these files hold. */
    public Diagnostic at(Diagnostic finding, Spot spot, AbapObject object, Optional<Value> value) {
        return switch (spot) {
            case Spot.InSource(String role, int line) ->
                object.sources().containsKey(role)
                        ? inSource(finding.in("", line), role, object.sources().get(role))
                        : place(finding, List.of());
            case Spot.InProperties(ModelPath path) -> {
                List<String> clues = keysAlong(path, object);
                value.filter(known -> known instanceof Text || known instanceof Decimal)
                        .flatMap(known -> known.toString().lines().findFirst())
                        .ifPresent(clues::add);
                yield inTurn(finding.at(path.toString()), clues);
            }
        };
    }

    /** The key of each item on a path. For an item that is not there, and for a whole list, its first item stands in. */
    private static List<String> keysAlong(ModelPath path, AbapObject object) {
        List<String> keys = new ArrayList<>();
        Shape shape = Vocabulary.shapeOf(object.key().type());
        Value at = object.properties();
        for (ModelPath.Step step : path.steps()) {
            if (!step.isItem()) {
                shape = shape.member(step.name());
                at = at instanceof Struct struct ? struct.members().get(step.name()) : null;
                continue;
            }
            Value item = at instanceof ValueList list ? shape.itemsOf(list).get(step.name()) : null;
            if (at != null && item == null) {
                break;
            }
            keys.add(step.name());
            at = item;
        }
        if (at instanceof ValueList list) {
            shape.itemsOf(list).keySet().stream().findFirst().ifPresent(keys::add);
        }
        keys.replaceAll(key -> key.split(",", 2)[0]);
        return keys;
    }

    /** Looks for each clue behind the one before, as a value stands behind the key of its item. */
    private Diagnostic inTurn(Diagnostic finding, List<String> clues) {
        Diagnostic best = place(finding, List.of());
        int most = 0;
        for (Map.Entry<String, String> file : texts().entrySet()) {
            int offset = 0;
            int found = 0;
            for (String clue : clues) {
                int from = offset;
                Optional<Integer> at = forms(clue).stream()
                        .map(form -> file.getValue().indexOf(form, from))
                        .filter(index -> index >= 0)
                        .findFirst();
                offset = at.orElse(offset);
                found += at.isPresent() ? 1 : 0;
            }
            if (found > most) {
                most = found;
                best = finding.in(file.getKey(), TextFiles.lineAt(file.getValue(), offset));
            }
        }
        return best;
    }

    /** Gives a format's finding a file and a line if it has none, going by the last name in its path. */
    Diagnostic complete(Diagnostic finding) {
        if (finding.line() > 0) {
            return finding;
        }
        String file = finding.file().isEmpty() ? principal(files.files().keySet()) : finding.file();
        String text = texts().getOrDefault(FileTree.nameOf(file), "");
        String name = finding.path()
                .substring(
                        Math.max(finding.path().lastIndexOf('.'), finding.path().lastIndexOf('/')) + 1);
        int at = name.isEmpty() ? -1 : Math.max(text.indexOf('"' + name + '"'), text.indexOf('<' + name + '>'));
        return finding.in(file, TextFiles.lineAt(text, at));
    }

    /**
     * Places a finding that has its line in a source. A format may spread a source over files, or keep it in a cell, so
     * this looks for the file that has the most of it around that line.
     */
    Diagnostic inSource(Diagnostic finding, String role, String source) {
        Diagnostic placed = finding.at("sources[" + role + "]");
        int offset = 0;
        for (int line = 1; line < finding.line() && source.indexOf('\n', offset) >= 0; line++) {
            offset = source.indexOf('\n', offset) + 1;
        }
        Diagnostic best = null;
        int longest = -1;
        for (Map.Entry<String, String> file : texts().entrySet()) {
            String text =
                    TextFiles.withLf(file.getValue()).replace("\uFEFF", "").stripTrailing();
            int start = source.lastIndexOf(text, offset);
            boolean holdsLine = text.isEmpty() ? source.isBlank() : start >= 0 && offset <= start + text.length();
            if (holdsLine && text.length() > longest) {
                longest = text.length();
                best = placed.in(file.getKey(), TextFiles.lineAt(text, Math.min(offset - start, text.length())));
            }
        }
        String line = source.substring(offset).lines().findFirst().orElse("");
        return best != null ? best : place(placed, List.of(line.strip()));
    }

    /** The file that best stands for an object: its metadata, and of several the one with the shortest name. */
    public static String principal(Collection<String> names) {
        return names.stream().min(Locator::byRank).orElse("");
    }

    private static int byRank(String one, String other) {
        int byKind = Boolean.compare(isMetadata(other), isMetadata(one));
        return byKind != 0 ? byKind : Integer.compare(one.length(), other.length());
    }

    private static boolean isMetadata(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".json") || lower.endsWith(".xml");
    }

    /** A whole XML or JSON value is a better match than the same letters inside another. */
    private static List<String> forms(String clue) {
        if (clue.isBlank()) {
            return List.of();
        }
        String xml = clue.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        String json = JsonText.compact(new Text(clue));
        List<String> whole = List.of(
                json,
                ">" + xml + "<",
                ">" + xml.replace("'", "&apos;").replace("\"", "&quot;") + "<",
                ": " + clue + ",");
        return clue.length() < 4
                ? whole
                : Stream.concat(whole.stream(), Stream.of(clue)).toList();
    }

    private Map<String, String> texts() {
        if (texts.isEmpty()) {
            files.files().entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(Locator::byRank))
                    .forEach(file -> texts.put(file.getKey(), file.getValue().decode(StandardCharsets.UTF_8)));
        }
        return texts;
    }
}
