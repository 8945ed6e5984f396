package dev.abapformats.itests.merge;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One side of a merge, in memory. */
public record Repo(String format, MemoryTree files) {
    public static final List<String> FORMATS = List.of("abapgit", "aff", "gcts");

    private static final Pattern NUMBER = Pattern.compile("\"(METHODINDX|INCLUDE|includeNumber)\": ?\"?\\d+");

    public static Repo of(String format, List<AbapObject> objects) throws IOException {
        List<AbapObject> all = new ArrayList<>(objects);
        all.add(Edits.object("DEVC", Edits.PACKAGE, ""));
        Conversion written = OPERATIONS.write(all, Target.memory(format));
        assertThat(written.hasErrors()).as("%s", written.diagnostics()).isFalse();
        return new Repo(format, written.files());
    }

    public static Repo of(Merge merge) {
        return new Repo(merge.update().targetFormat(), merge.update().files());
    }

    public static Repo of(String format, Path folder) throws IOException {
        return new Repo(format, OPERATIONS.files(Source.of(folder), path -> true));
    }

    public Source source() {
        return Source.of(files).withFormat(format).withRootPackage(Edits.PACKAGE);
    }

    public Merge merge(Repo base, Repo theirs, Preference preference) throws IOException {
        return OPERATIONS.merge(base.source(), theirs.source(), Target.memory(format, files), preference);
    }

    public List<AbapObject> objects() throws IOException {
        return OPERATIONS.read(source()).objects();
    }

    /** The objects in which another repository differs. */
    public List<ObjectKey> differences(Repo other) throws IOException {
        return OPERATIONS.diff(source(), other.source()).objects().stream()
                .map(ObjectDiff::key)
                .toList();
    }

    /** The objects that are not valid, or give two parts one number, which a diff passes over as derived. */
    public List<ObjectKey> broken() throws IOException {
        List<ObjectKey> broken = new ArrayList<>();
        OPERATIONS.validate(source()).diagnostics().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .forEach(error -> broken.add(new ObjectKey(error.type(), error.name())));
        for (ObjectEntry entry : OPERATIONS.list(source()).objects()) {
            List<String> numbers = entry.files().stream()
                    .flatMap(path -> NUMBER.matcher(text(path)).results())
                    .map(MatchResult::group)
                    .toList();
            if (Set.copyOf(numbers).size() < numbers.size()) {
                broken.add(entry.key());
            }
        }
        return broken;
    }

    public String text(String path) {
        return files.files().getOrDefault(path, Bytes.utf8("")).decode(StandardCharsets.UTF_8);
    }

    /** A copy with one file changed or added; an empty text removes it. */
    public Repo with(String path, UnaryOperator<String> edit) {
        Map<String, Bytes> changed = new HashMap<>(files.files());
        String text = edit.apply(text(path));
        assertThat(text).as(path).isNotEqualTo(text(path));
        changed.compute(path, (name, old) -> text.isEmpty() ? null : Bytes.utf8(text));
        return new Repo(format, new MemoryTree(changed));
    }

    /** A copy in which the rows of changed objects name a user, as a system writes them. */
    public Repo signed(Repo before, String user) {
        Map<String, Bytes> changed = new HashMap<>(files.files());
        changed.replaceAll((path, content) -> files.paths().stream()
                        .filter(other -> other.startsWith(path.substring(0, path.lastIndexOf('/') + 1)))
                        .allMatch(other -> text(other).equals(before.text(other)))
                ? content
                : Bytes.utf8(text(path)
                        .replaceAll("\"(AS4USER|CHANGEDBY|UNAM|LASTUSER)\":\"\"", "\"$1\":\"" + user + "\"")));
        return new Repo(format, new MemoryTree(changed));
    }

    /** Makes a folder hold these files in place of another version's. Returns the folder. */
    public Path writeOver(Repo earlier, Path folder) throws IOException {
        for (String path : earlier.files.paths()) {
            Files.deleteIfExists(folder.resolve(path));
        }
        return writeTo(folder);
    }

    public Path writeTo(Path folder) throws IOException {
        for (String path : files.paths()) {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), files.read(path).toArray());
        }
        return folder;
    }
}
