package dev.abapformats.api.operations;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatPlugin;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A repository to read, and what the user knows about it. Immutable; each {@code with} method returns a copy. */
public final class Source {
    private final Place place;
    private final String format;
    private final String rootPackage;
    private final Map<String, String> options;
    private final Selection selection;
    private final String password;
    private final @Nullable Environment caller;

    private record Place(
            @Nullable Path path,
            @Nullable Address address,
            @Nullable FileTree tree) {}

    private Source(Place place) {
        this(place, "", "", Map.of(), Selection.ALL, "", null);
    }

    private Source(
            Place place,
            String format,
            String rootPackage,
            Map<String, String> options,
            Selection selection,
            String password,
            @Nullable Environment caller) {
        this.password = password;
        this.caller = caller;
        this.selection = selection;
        this.place = place;
        this.format = format;
        this.rootPackage = rootPackage;
        this.options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** A folder, a zip, or a git revision spelled {@code FOLDER@REVISION}. */
    public static Source of(Path path) {
        return new Source(new Place(Objects.requireNonNull(path, "path"), null, null));
    }

    /** Files from anywhere. */
    public static Source of(FileTree tree) {
        return new Source(new Place(null, null, Objects.requireNonNull(tree, "tree")));
    }

    /** Something that a plug-in fetches, such as a package of a live system. */
    public static Source of(Address address) {
        return new Source(new Place(null, Objects.requireNonNull(address, "address"), null));
    }

    /** A copy that is read from these files. An address stays as its name, and is not fetched again. */
    public Source withFiles(FileTree files) {
        Place fetched = new Place(null, place.address, Objects.requireNonNull(files, "files"));
        return new Source(fetched, format, rootPackage, options, selection, password, caller);
    }

    /** A copy that is read in the format with this id. If empty, as at first, the format is detected. */
    public Source withFormat(String id) {
        return new Source(place, id, rootPackage, options, selection, password, caller);
    }

    /** Whether a user's text may be given to {@link #withRootPackage}: it has only letters, digits and _ - $ /. */
    public static boolean isRootPackageName(String text) {
        return text.matches("[\\w$/-]*");
    }

    /** A copy with the name of its root package, for formats that do not store it. If empty, one is derived. */
    public Source withRootPackage(String name) {
        return new Source(place, format, name.toUpperCase(Locale.ROOT), options, selection, password, caller);
    }

    /** A copy with one of its format's {@linkplain FormatPlugin#options() options}. */
    public Source withOption(String key, String value) {
        Map<String, String> changed = new TreeMap<>(options);
        changed.put(key, value);
        return new Source(place, format, rootPackage, changed, selection, password, caller);
    }

    /** A copy of which only some objects count. An operation fails if the selection chooses none. */
    public Source withSelection(Selection chosen) {
        Objects.requireNonNull(chosen, "selection");
        return new Source(place, format, rootPackage, options, chosen, password, caller);
    }

    /** A copy with the password for its address. No message, report or file ever has it. */
    public Source withPassword(String secret) {
        return new Source(place, format, rootPackage, options, selection, secret, caller);
    }

    /** A copy whose address is fetched for this caller. */
    public Source withEnvironment(Environment environment) {
        Objects.requireNonNull(environment, "environment");
        return new Source(place, format, rootPackage, options, selection, password, environment);
    }

    /** Where the plug-in that fetches the address finds secrets and proxies; this process's, unless one was given. */
    public Environment environment() {
        return caller == null ? Environment.ofThisProcess() : caller;
    }

    /** The password, for the plug-in that fetches the address. */
    public Optional<String> password() {
        return password.isEmpty() ? Optional.empty() : Optional.of(password);
    }

    /** The path, if it was given as one. */
    public Optional<Path> path() {
        return Optional.ofNullable(place.path);
    }

    /** The address, if it was given as one. */
    public Optional<Address> address() {
        return Optional.ofNullable(place.address);
    }

    /** The files, if they were given. */
    public Optional<FileTree> tree() {
        return Optional.ofNullable(place.tree);
    }

    /** The format's id, or empty. */
    public String format() {
        return format;
    }

    /** The root package's name in upper case, or empty. */
    public String rootPackage() {
        return rootPackage;
    }

    /** The options by key. */
    public Map<String, String> options() {
        return options;
    }

    /** The objects that count. */
    public Selection selection() {
        return selection;
    }

    /** The source as a message names it. */
    @Override
    public String toString() {
        return place.path != null ? place.path.toString() : Objects.toString(place.address, "the source");
    }
}
