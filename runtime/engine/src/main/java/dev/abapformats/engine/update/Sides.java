package dev.abapformats.engine.update;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.plugin.Format;
import dev.abapformats.engine.read.Enclosure;
import dev.abapformats.engine.read.OpenRepository;
import dev.abapformats.engine.read.Packages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The repositories of an update.
 *
 * @param source the one that is read
 * @param earlier the one that is updated
 * @param doubt what shows, in the way it was named, that the source is not the whole application
 */
public record Sides(OpenRepository source, OpenRepository earlier, Optional<String> doubt) {

    /** Indexes both. A folder inside a repository is read as a part of that, unless the target mirrors just the folder. */
    public static Sides open(
            Source named, Format from, FileTree files, Map<String, String> options, Format to, FileTree existing)
            throws IOException {
        boolean isNamed = !named.rootPackage().isEmpty();
        Roots alone = new Roots(
                OpenRepository.index(from, files, options, named.rootPackage()),
                OpenRepository.index(to, existing, Map.of(), ""));
        boolean isDescribed = !alone.source().index().descriptors().isEmpty();
        Optional<Enclosure> enclosure = isDescribed ? Optional.empty() : Enclosure.of(from, named, files);
        if (enclosure.isPresent()) {
            Roots whole = new Roots(enclosure.get().open(from, options, named.rootPackage()), alone.earlier());
            boolean isAll = whole.source().index().objects().stream().allMatch(enclosure.get()::holds);
            boolean mirrorsFolder = !alone.shared().isEmpty()
                    && alone.subpackage().isEmpty()
                    && whole.shared().stream().allMatch(enclosure.get()::holds);
            if (isAll || !mirrorsFolder) {
                Roots both = whole.aligned(isNamed, options);
                return isAll
                        ? new Sides(both.source(), both.earlier(), Optional.empty())
                        : partOf(both, enclosure.get());
            }
        }
        Roots both = alone.aligned(isNamed, options);
        OpenRepository source = both.source();
        if (!isDescribed && !isNamed && alone.source().assumesRoot()) {
            source =
                    source.isLoose() ? leftInPlace(both) : alone.shared().isEmpty() ? withoutRootPackage(both) : source;
        }
        return new Sides(source, both.earlier(), Optional.empty());
    }

    /** A copy with a doubt, unless there is one already. */
    public Sides doubting(Optional<String> another) {
        return new Sides(source, earlier, doubt.or(() -> another));
    }

    private static Sides partOf(Roots both, Enclosure enclosure) {
        OpenRepository whole = both.source();
        List<ObjectEntry> part = new ArrayList<>(
                whole.index().objects().stream().filter(enclosure::holds).toList());
        for (String name : whole.packagesOf(part)) {
            if (!both.earlier().repository().packages().containsKey(name)) {
                whole.entriesOf(Packages.keyOf(name)).stream()
                        .filter(entry -> !enclosure.holds(entry))
                        .forEach(part::add);
            }
        }
        return new Sides(
                whole.reducedTo(part),
                both.earlier(),
                Optional.of("the source is only a folder inside the repository " + enclosure.folder() + "."));
    }

    /** A loose file says nothing of its package, so its object stays in the one that the target has it in. */
    private static OpenRepository leftInPlace(Roots both) {
        String root = both.source().repository().rootPackage();
        return both.source()
                .reducedTo(both.source().index().objects().stream()
                        .map(entry -> both.earlier().entriesOf(entry.key()).stream()
                                .filter(before -> entry.packageName().equals(root))
                                .findFirst()
                                .map(before -> new ObjectEntry(entry.key(), before.packageName(), entry.files()))
                                .orElse(entry))
                        .toList());
    }

    /** Nothing says that the nameless package of some new files is the target's root, so it must not replace that. */
    private static OpenRepository withoutRootPackage(Roots both) {
        String root = both.source().repository().rootPackage();
        List<ObjectEntry> rest = both.source().index().objects().stream()
                .filter(entry ->
                        !Packages.is(entry.key()) || !entry.key().name().equals(root))
                .toList();
        boolean isFirstFilling = both.earlier().index().objects().stream().allMatch(entry -> Packages.is(entry.key()));
        return rest.isEmpty() || isFirstFilling ? both.source() : both.source().reducedTo(rest);
    }
}
