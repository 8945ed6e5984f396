package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatPlugin;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Where and how to write a repository. Immutable; each method that sets something returns a copy. */
public final class Target {
    private enum Mode {
        STRICT,
        DRY_RUN,
        CARRY,
        UPDATE,
        FORCE,
        NO_DELETE,
        IGNORE_LAYOUT,
        LIST_OMITTED,
        WITH_DEPENDENCIES
    }

    private static final FileTree NO_FILES = new MemoryTree(Map.of());

    private final String format;
    private final @Nullable Path folder;
    private final FileTree earlier;
    private final Map<String, String> options;
    private final Set<Mode> modes;
    private final Set<String> accepted;
    private final Renaming renaming;

    private Target(
            String format,
            @Nullable Path folder,
            FileTree earlier,
            Map<String, String> options,
            Set<Mode> modes,
            Set<String> accepted,
            Renaming renaming) {
        this.renaming = renaming;
        this.format = Objects.requireNonNull(format, "format");
        this.folder = folder;
        this.earlier = earlier;
        this.options = Collections.unmodifiableMap(new TreeMap<>(options));
        this.modes = Set.copyOf(modes);
        this.accepted = Collections.unmodifiableSet(new TreeSet<>(accepted));
    }

    /**
     * A folder in the format with this id. It must be absent or empty, unless this is an {@link #update()}. If its name
     * ends in {@code .zip}, a new zip is written in its place.
     */
    public static Target folder(String format, Path folder) {
        return new Target(
                format,
                Objects.requireNonNull(folder, "folder"),
                NO_FILES,
                Map.of(),
                Set.of(),
                Set.of(),
                Renaming.NONE);
    }

    /** Files in the format with this id, returned as {@link Conversion#files()}. */
    public static Target memory(String format) {
        return new Target(format, null, NO_FILES, Map.of(), Set.of(), Set.of(), Renaming.NONE);
    }

    /**
     * An {@link #update()} of files that the caller writes itself. {@link Conversion#files()} is the whole tree as it
     * should be afterwards.
     */
    public static Target memory(String format, FileTree earlier) {
        return new Target(
                format,
                null,
                Objects.requireNonNull(earlier, "earlier"),
                Map.of(),
                Set.of(Mode.UPDATE),
                Set.of(),
                Renaming.NONE);
    }

    /** A copy with an {@linkplain FormatPlugin#options() option} of the target's format, or else of the source's. */
    public Target withOption(String key, String value) {
        Map<String, String> changed = new TreeMap<>(options);
        changed.put(key, value);
        return new Target(format, folder, earlier, changed, modes, accepted, renaming);
    }

    /** A copy that writes nothing if anything would be lost, or an object is broken. */
    public Target strict() {
        return with(Mode.STRICT);
    }

    /**
     * A copy of a {@linkplain #strict() strict} target that also takes the losses whose {@linkplain Diagnostic#cause()
     * causes} have these ids. They are still reported. An id that no loss can have fails the run.
     */
    public Target accepting(Collection<String> causes) {
        Set<String> all = new HashSet<>(accepted);
        all.addAll(causes);
        return new Target(format, folder, earlier, options, modes, all, renaming);
    }

    /** See {@link #accepting}. The ids are sorted. */
    public Set<String> accepted() {
        return accepted;
    }

    /** Whether a finding keeps this target from being written: it is strict, and this is an error or a loss that it does not accept. */
    public boolean refuses(Diagnostic finding) {
        return isStrict()
                && (finding.severity() == Severity.ERROR
                        || ((finding.isLoss() || finding.isDoubt())
                                && !accepted.contains(finding.cause().id())));
    }

    /** A copy that does all the work and reports it, but writes nothing. */
    public Target dryRun() {
        return with(Mode.DRY_RUN);
    }

    /** A copy that also stores, in {@code .abap-formats/}, what is needed to rebuild the source byte for byte. */
    public Target carry() {
        return with(Mode.CARRY);
    }

    /** A copy that writes over the folder's repository, changing what the source changed and keeping the rest. */
    public Target update() {
        return with(Mode.UPDATE);
    }

    /** A copy whose update removes objects even if the source is evidently not the whole application. */
    public Target force() {
        return with(Mode.FORCE);
    }

    /** A copy whose update adds and changes objects but removes none, so that the source may be a part. */
    public Target noDelete() {
        return with(Mode.NO_DELETE);
    }

    /** A copy whose result has a diagnostic for each omitted value, in place of a count for each kind. */
    public Target listOmitted() {
        return with(Mode.LIST_OMITTED);
    }

    /**
     * A copy for a merge that takes a real edit of a line of ABAP over a change of its case or indentation alone.
     */
    public Target ignoreLayout() {
        return with(Mode.IGNORE_LAYOUT);
    }

    /** See {@link #ignoreLayout()}. */
    public boolean isIgnoreLayout() {
        return modes.contains(Mode.IGNORE_LAYOUT);
    }

    /** A copy that also takes what the source's selection needs from the rest of the source, with a note on each object. */
    public Target withDependencies() {
        return with(Mode.WITH_DEPENDENCIES);
    }

    /** The format's id. */
    public String format() {
        return format;
    }

    /** The folder, unless the target is memory. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** The files that a target in memory starts from. */
    public FileTree earlier() {
        return earlier;
    }

    /** The options by key. */
    public Map<String, String> options() {
        return options;
    }

    /** See {@link #strict()}. */
    public boolean isStrict() {
        return modes.contains(Mode.STRICT);
    }

    /** See {@link #dryRun()}. */
    public boolean isDryRun() {
        return modes.contains(Mode.DRY_RUN);
    }

    /** See {@link #carry()}. */
    public boolean isCarry() {
        return modes.contains(Mode.CARRY);
    }

    /** See {@link #update()}. */
    public boolean isUpdate() {
        return modes.contains(Mode.UPDATE);
    }

    /** See {@link #force()}. */
    public boolean isForce() {
        return modes.contains(Mode.FORCE);
    }

    /** See {@link #noDelete()}. */
    public boolean isNoDelete() {
        return modes.contains(Mode.NO_DELETE);
    }

    /** See {@link #listOmitted()}. */
    public boolean isListOmitted() {
        return modes.contains(Mode.LIST_OMITTED);
    }

    /** See {@link #withDependencies()}. */
    public boolean isWithDependencies() {
        return modes.contains(Mode.WITH_DEPENDENCIES);
    }

    /** A copy that takes the source's objects under other names. */
    public Target withRenaming(Renaming names) {
        return new Target(format, folder, earlier, options, modes, accepted, Objects.requireNonNull(names, "names"));
    }

    /** See {@link #withRenaming}. */
    public Renaming renaming() {
        return renaming;
    }

    private Target with(Mode mode) {
        Set<Mode> changed = new HashSet<>(modes);
        changed.add(mode);
        return new Target(format, folder, earlier, options, changed, accepted, renaming);
    }
}
