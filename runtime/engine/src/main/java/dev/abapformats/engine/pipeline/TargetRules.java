package dev.abapformats.engine.pipeline;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.JournalGuard;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.output.Staging;
import dev.abapformats.engine.output.ZipDestination;
import dev.abapformats.engine.plugin.Detection;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.projection.CauseIds;
import dev.abapformats.engine.repository.EnclosingRepository;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RepositoryFiles;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses a target that cannot be written as asked, before any work is done. */
public final class TargetRules {

    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.(?:tar|tgz|tar\\.\\w+|7z)");

    private TargetRules() {}

    static void checkModes(Target target, GuardedFormat from, GuardedFormat to) {
        if ((target.isUpdate() || target.isCarry()) && !to.canRead()) {
            throw invalid("The format \"" + to.id() + "\" cannot be read, so it takes neither --update nor --carry.");
        }
        if ((target.isForce() || target.isNoDelete()) && !target.isUpdate()) {
            throw invalid((target.isForce() ? "--force" : "--no-delete") + " has a meaning only with --update.");
        }
        CauseIds.requireStrict(target.accepted(), target.isStrict());
        if (target.isCarry() && !from.canWrite()) {
            throw invalid("The source's format cannot be written, so there is no way back for --carry to serve.");
        }
    }

    public static void checkFolder(Source source, Target target, Path folder) throws IOException {
        Path real = Staging.realPathOf(folder);
        Optional<Path> sourceFolder = source.path().filter(Files::isDirectory);
        if (sourceFolder.isPresent()) {
            Path from = sourceFolder.get().toRealPath();
            if (real.startsWith(from)) {
                throw invalid("The target " + folder + " is inside the source. Choose a folder outside it.");
            }
            if (from.startsWith(real)) {
                throw invalid("The source is inside the target " + folder + ". Keep the two apart.");
            }
        }
        if (ZipDestination.isNamedBy(folder)) {
            checkZip(target, folder);
            return;
        }
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
            throw invalid("The target " + folder + " is not a folder.");
        }
        if (!Files.exists(folder) && ARCHIVE.matcher(folder.toString()).matches()) {
            throw invalid("The target " + folder
                    + " is named like an archive that cannot be written. Name a folder or a zip.");
        }
        if (JournalGuard.isIn(folder) && (target.isDryRun() || !target.isUpdate())) {
            throw invalid("A run that wrote " + folder
                    + " was interrupted, and a dry run or a first conversion cannot finish it. "
                    + JournalGuard.adviceFor(folder));
        }
        if (!target.isUpdate() && Files.exists(folder) && !isEmpty(folder)) {
            throw invalid("The target " + folder
                    + " is not empty. Choose another, or pass --update to write over its repository.");
        }
    }

    private static void checkZip(Target target, Path zip) {
        if (target.isUpdate()) {
            throw invalid("The target " + zip + " is a zip, which cannot be updated. Name a folder.");
        }
        if (Files.exists(zip, LinkOption.NOFOLLOW_LINKS)) {
            throw invalid("The target " + zip + " exists. Remove it, or choose another name.");
        }
    }

    /** Whether the files are a repository in the target's format. Fails if they are one in another. */
    static boolean holdsRepository(FormatRegistry registry, FileTree files, GuardedFormat format) throws IOException {
        FileTree content = RepositoryFiles.of(files).visible();
        Optional<Detection> rival = Detection.surerThan(format, registry, content);
        if (rival.isPresent()) {
            throw invalid("The target holds a repository in the format "
                    + rival.get().names() + ", not " + format.id() + ".");
        }
        return format.call(() -> format.reader().recognise(content)) != Evidence.NONE;
    }

    /** Refuses a folder inside a repository, if that would then have objects twice, or a second repository in it. */
    static void checkNotInside(Target target, FileTree files, GuardedFormat format, Mode mode) throws IOException {
        if (target.folder().isEmpty()
                || files.paths().isEmpty()
                || mode.target().filter(OpenRepository::isDescribed).isPresent()) {
            return;
        }
        EnclosingRepository whole = EnclosingRepository.of(
                        format, Source.of(target.folder().get()), files)
                .orElse(null);
        if (whole != null
                && (mode.target().isEmpty()
                        || whole.open(format, Map.of(), "").objects().stream()
                                .filter(entry -> !whole.holds(entry) && !PackageObjects.is(entry.key()))
                                .anyMatch(entry -> mode.source().has(entry.key())))) {
            throw invalid("The target " + target.folder().get() + " is a folder inside the repository " + whole.folder()
                    + ". Name that folder.");
        }
    }

    /** Checks the files that the target has once it is locked. */
    static void checkExisting(Target target, FileTree files) throws IOException {
        if (!target.isUpdate() && !files.paths().isEmpty()) {
            throw invalid("Another run has just written the target. Choose another, or pass --update.");
        }
        // A carry folder rebuilds one source, so a part must not replace that of the whole.
        if (target.isCarry()
                && target.isNoDelete()
                && files.paths().stream().anyMatch(path -> path.startsWith(SafePaths.CARRY))) {
            throw invalid("--carry would replace the target's carry folder with one for this source alone,"
                    + " so it does not go with --no-delete.");
        }
    }

    /** The format of the repository that a target holds, for one that names no format. */
    static GuardedFormat formatOf(FormatRegistry registry, Target target) throws IOException {
        if (!target.format().isEmpty() || !target.isUpdate()) {
            return GuardedFormat.require(registry, target.format());
        }
        Optional<Path> folder = target.folder();
        if (folder.isPresent() && !Files.isDirectory(folder.get())) {
            throw invalid("The target " + folder.get()
                    + (Files.exists(folder.get()) ? " is not a folder." : " does not exist."));
        }
        FileTree files = folder.isPresent() ? FolderTree.of(folder.get()) : target.earlier();
        Source named = RepositoryOpener.withCarriedFacts(registry, Source.of(files), files);
        if (!named.format().isEmpty()) {
            return GuardedFormat.require(registry, named.format());
        }
        Detection detection = Detection.of(registry, RepositoryFiles.of(files).visible());
        String name = folder.map(Path::toString).orElse("files");
        if (detection.formats().isEmpty() && detection.failures().isEmpty()) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNKNOWN_FORMAT,
                    "The target " + name + " holds no repository. Check the path, or use convert for a first copy."));
        }
        return detection.single(registry, "the target " + name);
    }

    /** A repository that git has only just made counts as empty. */
    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.map(child -> child.getFileName().toString())
                    .allMatch(name -> name.equals(".git") || name.equals(SafePaths.STAGING));
        }
    }

    static FormatException invalid(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_TARGET, message));
    }
}
