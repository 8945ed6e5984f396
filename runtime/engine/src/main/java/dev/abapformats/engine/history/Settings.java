package dev.abapformats.engine.history;

import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.plugin.GuardedFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The options that shape a history's commits. Commits that were made with other ones would not fit together.
 *
 * @param values by the name of the flag, for those that are given; a flag without a value has an empty one
 */
record Settings(NavigableMap<String, String> values) {

    private static final String FOLDER = "folder";
    private static final String PACKAGE = "--package";

    /** The settings of a run, for the source's folder within its work tree. */
    static Settings of(Source source, String folder, Target target, GuardedFormat format) {
        NavigableMap<String, String> values = new TreeMap<>();
        Selection selection = source.selection();
        values.put(FOLDER, folder);
        values.put("--to", format.id());
        values.put("--from", source.format().toLowerCase(Locale.ROOT));
        values.put(PACKAGE, source.rootPackage());
        values.put("--type", listed(selection.types().stream()));
        values.put("--name", listed(selection.names().stream()));
        values.put("--in-package", listed(selection.packages().stream()));
        values.put("--exclude-type", listed(selection.excludedTypes().stream()));
        values.put(
                "--option",
                listed(Stream.of(source.options(), target.options())
                        .flatMap(options -> options.entrySet().stream())
                        .map(option -> option.getKey() + "=" + option.getValue())));
        values.put(
                "--rename",
                target.renaming().rules().stream().map(RenameRule::toString).collect(Collectors.joining(",")));
        values.values().removeIf(String::isEmpty);
        if (target.renaming().includesLiterals()) {
            values.put("--rename-literals", "");
        }
        if (target.isCarry()) {
            values.put("--carry", "");
        }
        if (target.isWithDependencies()) {
            values.put("--with-dependencies", "");
        }
        values.replaceAll((_, value) -> value.replaceAll("\\R", " "));
        return new Settings(values);
    }

    static Settings parse(List<String> lines) {
        NavigableMap<String, String> values = new TreeMap<>();
        for (String line : lines) {
            String[] parts = line.split(" ", 2);
            values.put(parts[0], parts.length > 1 ? parts[1] : "");
        }
        return new Settings(values);
    }

    Stream<String> lines() {
        return values.keySet().stream().map(this::spelled);
    }

    String rootPackage() {
        return values.getOrDefault(PACKAGE, "");
    }

    /** Refuses other settings than these, which a target remembers. */
    void require(Settings asked, Path target) {
        Set<String> names = new TreeSet<>(values.keySet());
        names.addAll(asked.values.keySet());
        for (String name : names) {
            if (!Objects.equals(values.get(name), asked.values.get(name))) {
                throw TargetRepository.refusal("The history in " + target + " was converted " + told(name)
                        + ", so it cannot go on " + asked.told(name)
                        + ". Repeat the options of the first run, or convert into a new folder.");
            }
        }
    }

    private String told(String name) {
        if (name.equals(FOLDER)) {
            return values.containsKey(name) ? "from the " + spelled(name) : "from the top of a repository";
        }
        return values.containsKey(name) ? "with " + spelled(name) : "without " + name;
    }

    private String spelled(String name) {
        String value = values.getOrDefault(name, "");
        return value.isEmpty() ? name : name + " " + value;
    }

    private static String listed(Stream<String> words) {
        return words.distinct().sorted().collect(Collectors.joining(","));
    }
}
