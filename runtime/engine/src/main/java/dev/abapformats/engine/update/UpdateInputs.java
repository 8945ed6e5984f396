package dev.abapformats.engine.update;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.EnclosingRepository;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RootAlignment;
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
public record UpdateInputs(OpenRepository source, OpenRepository earlier, Optional<String> doubt) {

    /** Indexes both. A folder inside a repository is read as a part of that, unless the target mirrors just the folder. */
    public static UpdateInputs open(
            Source named,
            GuardedFormat from,
            FileTree files,
            Map<String, String> options,
            GuardedFormat to,
            FileTree existing)
            throws IOException {
        boolean isNamed = !named.rootPackage().isEmpty();
        RootAlignment alone = new RootAlignment(
                OpenRepository.index(from, files, options, named.rootPackage()),
                OpenRepository.index(to, existing, Map.of(), ""));
        boolean isDescribed = !alone.source().index().descriptors().isEmpty();
        Optional<EnclosingRepository> enclosure =
                isDescribed ? Optional.empty() : EnclosingRepository.of(from, named, files);
        if (enclosure.isPresent()) {
            RootAlignment whole =
                    new RootAlignment(enclosure.get().open(from, options, named.rootPackage()), alone.earlier());
            boolean isAll = whole.source().objects().stream().allMatch(enclosure.get()::holds);
            boolean mirrorsFolder = !alone.shared().isEmpty()
                    && alone.subpackage().isEmpty()
                    && whole.shared().stream().allMatch(enclosure.get()::holds);
            if (isAll || !mirrorsFolder) {
                RootAlignment both = whole.aligned(isNamed, options);
                return isAll
                        ? new UpdateInputs(both.source(), both.earlier(), Optional.empty())
                        : partOf(both, enclosure.get());
            }
        }
        RootAlignment both = alone.aligned(isNamed, options);
        OpenRepository source = both.source();
        if (!isDescribed && !isNamed && alone.source().assumesRoot()) {
            source =
                    source.isLoose() ? leftInPlace(both) : alone.shared().isEmpty() ? withoutRootPackage(both) : source;
        }
        return new UpdateInputs(source, both.earlier(), Optional.empty());
    }

    /** A copy with a doubt, unless there is one already. */
    public UpdateInputs doubting(Optional<String> another) {
        return new UpdateInputs(source, earlier, doubt.or(() -> another));
    }

    private static UpdateInputs partOf(RootAlignment both, EnclosingRepository enclosure) {
        OpenRepository whole = both.source();
        List<ObjectEntry> part = new ArrayList<>(
                whole.objects().stream().filter(enclosure::holds).toList());
        for (String name : whole.packagesOf(part)) {
            if (!both.earlier().facts().packages().containsKey(name)) {
                whole.entriesOf(PackageObjects.keyOf(name)).stream()
                        .filter(entry -> !enclosure.holds(entry))
                        .forEach(part::add);
            }
        }
        return new UpdateInputs(
                whole.reducedTo(part),
                both.earlier(),
                Optional.of("the source is only a folder inside the repository " + enclosure.folder() + "."));
    }

    /** A loose file says nothing of its package, so its object stays in the one that the target has it in. */
    private static OpenRepository leftInPlace(RootAlignment both) {
        String root = both.source().facts().rootPackage();
        return both.source()
                .reducedTo(both.source().objects().stream()
                        .map(entry -> both.earlier().entriesOf(entry.key()).stream()
                                .filter(before -> entry.packageName().equals(root))
                                .findFirst()
                                .map(before -> new ObjectEntry(entry.key(), before.packageName(), entry.files()))
                                .orElse(entry))
                        .toList());
    }

    /** Nothing says that the nameless package of some new files is the target's root, so it must not replace that. */
    private static OpenRepository withoutRootPackage(RootAlignment both) {
        String root = both.source().facts().rootPackage();
        List<ObjectEntry> rest = both.source().objects().stream()
                .filter(entry ->
                        !PackageObjects.is(entry.key()) || !entry.key().name().equals(root))
                .toList();
        boolean isFirstFilling = both.earlier().objects().stream().allMatch(entry -> PackageObjects.is(entry.key()));
        return rest.isEmpty() || isFirstFilling ? both.source() : both.source().reducedTo(rest);
    }
}
