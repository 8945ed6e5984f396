package dev.abapformats.itests.roundtrip;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits a converted repository as a person with a text editor would, and judges what arrives in the origin. */
final class Editor {
    private static final String STATEMENT = "    WRITE 'edited'.";
    private static final Pattern METHOD_END = Pattern.compile("(?im)^ *ENDMETHOD\\.");
    private static final Pattern PLAIN_TEXT = Pattern.compile("[A-Za-z][a-z][\\w ]* [\\w ]*\\w");

    private final Repo converted;
    private final Map<ObjectKey, List<String>> paths;
    private final Map<String, Bytes> files;
    private final Map<ObjectKey, String> descriptions = new TreeMap<>();
    private final Set<ObjectKey> methods = new TreeSet<>();
    private final Set<ObjectKey> deleted = new TreeSet<>();
    private final Set<ObjectKey> added = new TreeSet<>();

    Editor(Repo converted) throws IOException {
        this.converted = converted;
        this.paths = converted.paths();
        this.files = new TreeMap<>(converted.files());
    }

    Repo edited() {
        return new Repo(converted.format(), files);
    }

    int edits() {
        return descriptions.size() + methods.size() + deleted.size() + added.size();
    }

    /** Replaces the description wherever it is a whole value, if it is spelled alike in every format. */
    void changeDescription(AbapObject object) {
        String text = object.description();
        if (!PLAIN_TEXT.matcher(text).matches()) {
            return;
        }
        for (String path : converted.withTexts(object.key(), paths.get(object.key()))) {
            if (path.endsWith(".xml") || path.endsWith(".json")) {
                String before = edited().text(path);
                String after = before.replace('"' + text + '"', '"' + changed(text) + '"')
                        .replace('>' + text + '<', '>' + changed(text) + '<');
                if (!after.equals(before)) {
                    files.put(path, Repo.bytes(after));
                    descriptions.put(object.key(), text);
                }
            }
        }
    }

    /** Adds a statement to one method of a class. */
    void changeMethod(ObjectKey key, Random random) {
        List<String> sources = paths.get(key).stream()
                .filter(path -> path.endsWith(".abap")
                        && METHOD_END.matcher(edited().text(path)).find())
                .toList();
        if (key.type().equals("CLAS") && !sources.isEmpty()) {
            String path = sources.get(random.nextInt(sources.size()));
            String text = edited().text(path);
            List<MatchResult> ends = METHOD_END.matcher(text).results().toList();
            int at = ends.get(random.nextInt(ends.size())).start();
            String line = STATEMENT + (text.contains("\r\n") ? "\r\n" : "\n");
            files.put(path, Repo.bytes(text.substring(0, at) + line + text.substring(at)));
            methods.add(key);
        }
    }

    void delete(ObjectKey key) {
        paths.get(key).forEach(files::remove);
        deleted.add(key);
    }

    /** Copies an object's files from another repository. */
    void add(ObjectKey key, Repo from) throws IOException {
        from.paths().get(key).forEach(path -> files.put(path, from.files().get(path)));
        // In gCTS, rows of table content come with their table's definition.
        String nametab = ".gctsmetadata/nametabs/" + key.name() + ".asx.json";
        if (from.files().containsKey(nametab)) {
            files.put(nametab, from.files().get(nametab));
        }
        added.add(key);
    }

    /** Whatever in the result is not the origin with just these edits. */
    List<String> faults(Repo origin, Repo result) throws IOException {
        List<String> faults = new ArrayList<>();
        Map<ObjectKey, List<String>> before = origin.paths();
        Map<ObjectKey, List<String>> after = result.paths();
        Set<String> unexplained = new TreeSet<>(origin.differences(result));
        deleted.stream().filter(after::containsKey).forEach(key -> faults.add(key + " came back"));
        added.stream().filter(key -> !after.containsKey(key)).forEach(key -> faults.add(key + " was not added"));
        deleted.forEach(key -> before.getOrDefault(key, List.of()).forEach(unexplained::remove));
        added.forEach(key -> after.getOrDefault(key, List.of()).forEach(unexplained::remove));
        if (added.stream().anyMatch(key -> !result.withTexts(key, List.of()).isEmpty())) {
            result.sharedPaths().forEach(unexplained::remove);
        }
        if (!added.isEmpty() || !deleted.isEmpty()) {
            // gCTS describes the tables that its objects use.
            unexplained.removeIf(path -> path.contains(".gctsmetadata/")
                    && origin.files().containsKey(path) != result.files().containsKey(path));
        }
        Set<ObjectKey> changed = new TreeSet<>(methods);
        changed.addAll(descriptions.keySet());
        changed.retainAll(before.keySet());
        for (ObjectKey key : changed) {
            if (before.get(key).equals(after.get(key))) {
                List<String> own = origin.withTexts(key, before.get(key));
                own.forEach(unexplained::remove);
                judge(key, own, origin, result, faults);
            } else {
                faults.add(key + " has other files: " + after.get(key));
            }
        }
        unexplained.forEach(path -> faults.add(path + " differs, but its object was not edited"));
        return faults;
    }

    /** Undoes the edits in the result's text, which must give the origin's. */
    private void judge(ObjectKey key, List<String> files, Repo origin, Repo result, List<String> faults) {
        String description = descriptions.get(key);
        boolean hasDescription = false;
        int statements = 0;
        for (String path : files) {
            String text = result.text(path);
            statements += text.split(STATEMENT, -1).length - 1;
            text = text.replaceAll(STATEMENT + "\r?\n", "");
            if (description != null) {
                hasDescription |= text.contains(changed(description));
                text = text.replace(changed(description), description);
            }
            if (!text.equals(origin.text(path))) {
                // A table repeats the description of a structure that it includes.
                for (String other : descriptions.values()) {
                    text = text.replace(changed(other), other);
                }
            }
            if (!text.equals(origin.text(path))
                    && (added.isEmpty() || !origin.sharedPaths().contains(path))) {
                faults.add(path + " has more changes: " + firstDifference(origin.text(path), text));
            }
        }
        if (hasDescription != (description != null) || statements != (methods.contains(key) ? 1 : 0)) {
            faults.add(key + " lacks an edit, or has it twice");
        }
    }

    private static String firstDifference(String before, String after) {
        int at = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        return Stream.of(before, after)
                .map(text -> text.substring(Math.max(0, at - 40), Math.min(text.length(), at + 40)))
                .map(text -> '"' + text.replace("\r", "\\r").replace("\n", "\\n") + '"')
                .collect(Collectors.joining(" became "));
    }

    /** As long as the text, since some formats store the length too. */
    private static String changed(String text) {
        return "Qq" + text.substring(2);
    }
}
