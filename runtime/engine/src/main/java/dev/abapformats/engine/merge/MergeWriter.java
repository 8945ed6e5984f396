package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.check.ObjectValidator;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.SharedValues;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.update.UpdatePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes the results of a merge as an update writes its own, and checks them.
 *
 * @param others the objects as they will be after the merge
 */
record MergeWriter(OpenRepository target, UpdatePlan update, Lookup others) {

    ObjectResult rewrite(ObjectVersion ours, AbapObject merged, Findings findings) {
        return update.updater().writeOver(ours, merged, findings);
    }

    /** Takes byte for byte the files that only they changed, as git would, if these say the same. */
    ObjectResult withTheirLayout(ObjectResult written, Three<ObjectVersion> versions) {
        Three<Map<String, Bytes>> files =
                versions.map(version -> version.files().files());
        ObjectEntry entry = written.entries().get(0);
        Map<String, Bytes> own = new HashMap<>();
        entry.files()
                .forEach(path -> own.put(
                        path, written.files().getOrDefault(path, files.ours().get(FileTree.nameOf(path)))));
        Map<String, Bytes> mixed = new HashMap<>(own);
        mixed.replaceAll((path, content) -> {
            Three<Optional<Bytes>> file = Three.at(files, FileTree.nameOf(path));
            return (file.base().equals(file.ours()) && !file.base().equals(file.theirs()))
                    ? file.theirs().orElse(content)
                    : content;
        });
        if (mixed.equals(own)) {
            return written;
        }
        Optional<AbapObject> expected =
                read(versions.ours().object(), written.withFiles(own).filesByName());
        boolean saysTheSame = expected.flatMap(object -> read(
                                object, written.withFiles(mixed).filesByName())
                        .filter(other -> ModelComparison.between(object, other).isEmpty()
                                && AuthoredLeftovers.agree(object, other)))
                .isPresent();
        Status status = written.status() == Status.UNCHANGED ? Status.CHANGED : written.status();
        return saysTheSame ? written.with(status).withFiles(mixed) : written;
    }

    /** An object as it is read back from the files that it gives; empty if it gives none that can be read. */
    Optional<AbapObject> trial(AbapObject object) {
        try {
            return read(object, update.writer().write(object, others, new Findings()))
                    .map(back -> SharedValues.of(back, object));
        } catch (FormatException e) {
            return Optional.empty();
        }
    }

    /** The version of an object that some files hold; empty if they are broken. */
    Optional<AbapObject> read(AbapObject object, Map<String, Bytes> files) {
        try {
            return Optional.of(target.format()
                    .read(
                            new ObjectFiles(object.key(), object.packageName(), files),
                            target.context(others, true, new Findings())));
        } catch (FormatException e) {
            return Optional.empty();
        }
    }

    /** The errors of a merged object that neither side has brought with it. */
    List<String> faultsOf(ObjectResult merged, Three<ObjectVersion> versions) {
        Map<String, Bytes> files = merged.filesByName();
        List<Diagnostic> errors = new ArrayList<>(ObjectValidator.errorsOf(
                target, new ObjectFiles(merged.key(), merged.entries().get(0).packageName(), files), others));
        for (ObjectVersion side :
                errors.isEmpty() ? List.<ObjectVersion>of() : List.of(versions.ours(), versions.theirs())) {
            OpenRepository home = side.repository();
            // Messages name lines and positions, which have shifted, so an error is known by its code alone.
            for (Diagnostic known : ObjectValidator.errorsOf(home, side.files(), home.lookup())) {
                errors.stream()
                        .filter(error -> error.code().equals(known.code()))
                        .findFirst()
                        .ifPresent(errors::remove);
            }
        }
        return errors.stream()
                .map(error -> "Merged, the object would not be valid. " + error.message())
                .toList();
    }
}
