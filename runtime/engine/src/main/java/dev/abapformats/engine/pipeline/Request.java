package dev.abapformats.engine.pipeline;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.JournalGuard;
import dev.abapformats.engine.merge.MergeBase;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.output.MemoryDestination;
import dev.abapformats.engine.output.Staging;
import dev.abapformats.engine.output.ZipDestination;
import dev.abapformats.engine.plugin.Detection;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Options;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryFiles;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.update.UpdateInputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the user asked for, with the slips ruled out that show before anything is read.
 *
 * @param format the target's format
 * @param base what both sides come from, if this is a merge
 * @param reading the options for the source's format
 * @param writing the options for the target's
 */
record Request(
        RepositoryOpener source,
        Target target,
        GuardedFormat format,
        Optional<MergeBase> base,
        Map<String, String> reading,
        Map<String, String> writing) {
    /** An option of the target counts for the source if only the source's format has it. */
    static Request checked(RepositoryOpener source, Target target, GuardedFormat format, Optional<MergeBase> base)
            throws IOException {
        GuardedFormat from = source.format();
        TargetRules.checkModes(target, from, format);
        Options.requireKnown(source.source().options(), from);
        Options.requireKnown(target.options(), format, from);
        Map<String, String> writing = Options.of(format, target.options());
        Map<String, String> reading = new TreeMap<>(target.options());
        reading.keySet().removeAll(writing.keySet());
        reading.putAll(source.source().options());
        if (target.folder().isPresent()) {
            TargetRules.checkFolder(source.source(), target, target.folder().get());
        }
        JournalGuard.refuse(target.earlier());
        return new Request(source, target, format, base, Options.of(from, reading), writing);
    }

    /** Locks a folder, and finishes the work of a run that was killed there. A dry run does neither. */
    Destination destination() throws IOException {
        Optional<Path> folder = target.folder();
        if (folder.isPresent() && !target.isDryRun()) {
            return ZipDestination.isNamedBy(folder.get())
                    ? new ZipDestination(folder.get())
                    : Staging.over(folder.get(), command(folder.get()));
        }
        return new MemoryDestination(
                folder.filter(Files::exists).isPresent() ? FolderTree.of(folder.get()) : target.earlier(),
                !target.isDryRun());
    }

    /** Opens the repositories, lines up their packages, and chooses the mode. */
    Mode open(FormatRegistry registry, FileTree existing, Optional<CarryHeader> carried) throws IOException {
        TargetRules.checkExisting(target, existing);
        if (!existing.paths().isEmpty() && TargetRules.holdsRepository(registry, existing, format)) {
            UpdateInputs inputs = UpdateInputs.open(
                            source, reading, OpenRepository.index(format, existing, Map.of(), ""))
                    .withPartialSourceReason(rivalFormat(registry));
            return base.isEmpty()
                    ? new Mode.Update(inputs)
                    : new Mode.ThreeWay(
                            inputs,
                            base.get().open(inputs.source(), inputs.target()),
                            base.get().terms());
        }
        if (base.isPresent()) {
            throw TargetRules.invalid("The target holds no repository to merge into. Use convert for a first copy.");
        }
        if (carried.isPresent() && !target.renaming().isNone()) {
            throw TargetRules.invalid(
                    "The source has a carry folder, whose files have the old names. Convert it back to "
                            + carried.get().originFormat()
                            + " first, and rename that; or delete the folder .abap-formats.");
        }
        OpenRepository opened = source.index(reading);
        return carried.filter(
                        header -> changesFormat(opened) && header.originFormat().equals(format.id()))
                .<Mode>map(header -> new Mode.Restore(opened, header))
                .orElse(new Mode.Fresh(opened));
    }

    boolean changesFormat(OpenRepository opened) {
        return !opened.format().id().equals(format.id());
    }

    /** What to run again if this run is killed. */
    private String command(Path folder) {
        return base.map(ancestor -> "merge " + ancestor.opener().source() + " " + source.source() + " " + folder)
                .orElse("convert " + source.source() + " " + folder + " --format " + format.id() + " --update"
                        + limits());
    }

    /** The flags without which the update would do something else than the killed one, such as remove objects. */
    private String limits() {
        Selection chosen = source.source().selection();
        return flag("--type", chosen.types())
                + flag("--name", chosen.names())
                + flag("--in-package", chosen.packages())
                + flag("--exclude-type", chosen.excludedTypes())
                + (target.isWithDependencies() ? " --with-dependencies" : "")
                + (target.isNoDelete() ? " --no-delete" : "")
                + (target.isStrict() ? " --strict" : "")
                + flag("--accept", List.copyOf(target.accepted()))
                + target.renaming().rules().stream()
                        .map(rule -> " --rename '" + rule + "'")
                        .collect(Collectors.joining())
                + (target.renaming().includesLiterals() ? " --rename-literals" : "")
                + (target.isCarry() ? " --carry" : "");
    }

    private static String flag(String name, List<String> values) {
        return values.isEmpty() ? "" : " " + name + " '" + String.join(",", values) + "'";
    }

    /** A format that is named wrongly finds some of the objects, and takes the others for deleted. */
    private Optional<String> rivalFormat(FormatRegistry registry) throws IOException {
        GuardedFormat from = source.format();
        return source.source().format().isEmpty()
                ? Optional.empty()
                : Detection.surerThan(
                                from,
                                registry,
                                RepositoryFiles.of(source.files()).visible())
                        .map(rival -> "the source looks like " + rival.names() + ", not " + from.id() + ".");
    }
}
