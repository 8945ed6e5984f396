package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.convert.Run;
import dev.abapformats.engine.read.OpenRepository;
import dev.abapformats.engine.write.Output;
import dev.abapformats.engine.write.TargetWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes over the repository that the target holds. */
public final class Update {

    private final Run run;
    private final OpenRepository earlier;

    public Update(Run run, OpenRepository earlier) {
        this.run = run;
        this.earlier = earlier;
    }

    public void convert(Reconciler reconciler) throws IOException {
        OpenRepository source = run.source();
        List<ObjectEntry> before = earlier.index().objects();
        if (source.index().objects().isEmpty()
                && source.index().descriptors().isEmpty()
                && !source.format().id().isEmpty()
                && !before.isEmpty()) {
            throw new FormatException(Diagnostic.error(
                    Codes.NOT_FOUND,
                    "The source has no objects in the format " + source.format().id()
                            + ", so an update would empty the target. Check its path."));
        }
        Map<String, String> packages = new HashMap<>(earlier.repository().packages());
        packages.putAll(source.repository().packages());
        Repository repository = earlier.repository().withPackages(packages);
        if (before.isEmpty()) {
            repository = source.repository().withRemainder(repository.remainder());
        }
        TargetWriter writer =
                run.writer(repository, source.lookup().or(earlier.lookup()), earlier.repository(), earlier.lookup());
        ObjectUpdater updater = new ObjectUpdater(source, earlier, earlier.lookup(), writer);
        before.forEach(entry -> entry.files().forEach(run.output()::delete));
        List<ObjectEntry> after = run.convertAll(
                Run.keysOf(source, before.stream().map(ObjectEntry::key)),
                reconciler.between(source, earlier, updater));
        boolean changed = run.report().outcomes().stream()
                .map(Outcome::status)
                .anyMatch(status -> status == Status.REMOVED || (status.isWritten() && status != Status.UNCHANGED));
        if (changed || writer.layoutChanged()) {
            updateDescriptors(writer.formerDescriptors(before), writer.descriptors(after), before.isEmpty());
        }
    }

    /** A descriptor is touched only where the format would now write something else than before. */
    private void updateDescriptors(Map<String, Bytes> before, Map<String, Bytes> after, boolean wasEmpty)
            throws IOException {
        Output output = run.output();
        for (Map.Entry<String, Bytes> descriptor : after.entrySet()) {
            String path = descriptor.getKey();
            Bytes former = before.get(path);
            boolean differs = !descriptor.getValue().equals(former);
            if (output.had(path) ? former != null && differs : differs || wasEmpty) {
                run.putDescriptor(path, descriptor.getValue());
            }
        }
        for (String path : earlier.index().descriptors()) {
            if (before.containsKey(path) && !after.containsKey(path)) {
                output.delete(path);
            }
        }
    }
}
