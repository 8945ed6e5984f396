package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Text;
import dev.abapformats.engine.check.consistency.Spot;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.references.locate.ValuePositions;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.TextFiles;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the file and line that a part of the model came from, and settles for the start of the object's metadata file. */
public final class Locator {
    private final OpenRepository repository;
    private final ObjectFiles files;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private @Nullable ValuePositions positions;

    /** The files need not be the repository's own; it only says how to read them. */
    public Locator(OpenRepository repository, ObjectFiles files) {
        this.repository = repository;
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

    /** Places a finding at a spot of the object that these files hold. */
    public Diagnostic at(Diagnostic finding, Spot spot, AbapObject object) {
        return switch (spot) {
            case Spot.InSource(String role, int line) ->
                object.sources().containsKey(role)
                        ? inSource(finding.in("", line), role, object.sources().get(role))
                        : place(finding, List.of());
            case Spot.InProperties(ModelPath path) ->
                find(path, object)
                        .map(found -> finding.at(path.toString())
                                .shownAs(found.name())
                                .in(found.position().file(), found.position().line()))
                        .orElseGet(() -> place(finding.at(path.toString()), List.of()));
        };
    }

    /** Where a value of the object that these files hold stands, and what they call it. */
    Optional<ValuePositions.Found> find(ModelPath path, AbapObject object) {
        if (positions == null) {
            positions = new ValuePositions(files, List.copyOf(texts().keySet()), object, this::read);
        }
        return positions.of(path);
    }

    private Optional<AbapObject> read(ObjectFiles version) {
        try {
            return Optional.of(repository.read(version, false, new Findings()));
        } catch (FormatException _) {
            return Optional.empty();
        }
    }

    /** Gives a format's finding a file and a line if it has none. Its path may be the model's, or the file's own. */
    Diagnostic complete(Diagnostic finding, Optional<AbapObject> object) {
        if (finding.line() > 0) {
            return finding;
        }
        if (!finding.path().isEmpty()
                && object.flatMap(read -> read.properties().get(finding.path())).isPresent()) {
            ModelPath path = Stream.of(finding.path().split("\\."))
                    .map(ModelPath.ROOT::member)
                    .reduce(ModelPath.ROOT, ModelPath::resolve);
            return at(finding, new Spot.InProperties(path), object.orElseThrow());
        }
        String file = finding.file().isEmpty() ? principal(files.files().keySet()) : finding.file();
        String text = texts().getOrDefault(FileTree.nameOf(file), "");
        // Each name is looked for behind the one before, so that an element of the same name elsewhere is not taken.
        int at = 0;
        for (String name : finding.path().split("[./]")) {
            int next = Math.max(text.indexOf('"' + name + '"', at), text.indexOf('<' + name + '>', at));
            if (next < 0 || name.isEmpty()) {
                break;
            }
            at = next;
        }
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
