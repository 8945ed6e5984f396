package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.EnclosingRepository;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RepositoryOpener;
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
 * @param target the one that is updated
 * @param partialSourceReason what shows, in the way it was named, that the source is not the whole application
 */
public record UpdateInputs(OpenRepository source, OpenRepository target, Optional<String> partialSourceReason) {

    /** Indexes the source. A folder inside a repository is read as a part of that, unless the target mirrors just the folder. */
    public static UpdateInputs open(RepositoryOpener opener, Map<String, String> options, OpenRepository target)
            throws IOException {
        Source named = opener.source();
        GuardedFormat from = opener.format();
        boolean isNamed = !named.rootPackage().isEmpty();
        RootAlignment alone = new RootAlignment(opener.index(options), target);
        boolean isDescribed = alone.source().isDescribed();
        Optional<EnclosingRepository> enclosure =
                isDescribed ? Optional.empty() : EnclosingRepository.of(from, named, opener.files());
        if (enclosure.isPresent() && opener.hasStep()) {
            throw new FormatException(
                    Diagnostic.error(
                            Codes.PARTIAL_SOURCE,
                            "The source is a folder inside the repository "
                                    + enclosure.get().folder()
                                    + ", and renaming needs all of that. Pass the repository, and choose a part with --in-package."));
        }
        if (enclosure.isPresent()) {
            RootAlignment whole =
                    new RootAlignment(enclosure.get().open(from, options, named.rootPackage()), alone.target());
            boolean isAll = whole.source().objects().stream().allMatch(enclosure.get()::holds);
            boolean mirrorsFolder = !alone.shared().isEmpty()
                    && alone.subpackage().isEmpty()
                    && whole.shared().stream().allMatch(enclosure.get()::holds);
            if (isAll || !mirrorsFolder) {
                RootAlignment both = whole.asPart(isNamed);
                return isAll
                        ? new UpdateInputs(both.source(), both.target(), Optional.empty())
                        : partOf(both, enclosure.get());
            }
        }
        RootAlignment both = alone.asPart(isNamed);
        OpenRepository source = both.source();
        if (!isDescribed && !isNamed && alone.source().lacksRoot()) {
            source =
                    source.isLoose() ? leftInPlace(both) : alone.shared().isEmpty() ? withoutRootPackage(both) : source;
        }
        return new UpdateInputs(source, both.target(), Optional.empty());
    }

    /** A copy with a reason, unless there is one already. */
    public UpdateInputs withPartialSourceReason(Optional<String> another) {
        return new UpdateInputs(source, target, partialSourceReason.or(() -> another));
    }

    private static UpdateInputs partOf(RootAlignment both, EnclosingRepository enclosure) {
        OpenRepository whole = both.source();
        List<ObjectEntry> part = new ArrayList<>(
                whole.objects().stream().filter(enclosure::holds).toList());
        for (String name : whole.packagesOf(part)) {
            if (!both.target().facts().packages().containsKey(name)) {
                whole.entriesOf(PackageObjects.keyOf(name)).stream()
                        .filter(entry -> !enclosure.holds(entry))
                        .forEach(part::add);
            }
        }
        return new UpdateInputs(
                whole.reducedTo(part),
                both.target(),
                Optional.of("the source is only a folder inside the repository " + enclosure.folder() + "."));
    }

    /** A loose file says nothing of its package, so its object stays in the one that the target has it in. */
    private static OpenRepository leftInPlace(RootAlignment both) {
        String root = both.source().facts().rootPackage();
        return both.source()
                .reducedTo(both.source().objects().stream()
                        .map(entry -> both.target().entriesOf(entry.key()).stream()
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
        boolean isFirstFilling = both.target().objects().stream().allMatch(entry -> PackageObjects.is(entry.key()));
        return rest.isEmpty() || isFirstFilling ? both.source() : both.source().reducedTo(rest);
    }
}
