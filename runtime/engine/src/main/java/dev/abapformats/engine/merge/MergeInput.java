package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.OpenRepository;

/**
 * One of the three repositories of a merge.
 *
 * @param role what messages call it
 */
record MergeInput(String role, OpenRepository repository) {
    GuardedFormat format() {
        return repository.format();
    }

    boolean hasFormatOf(MergeInput other) {
        return format().id().equals(other.format().id());
    }

    /** Whether this one would show all of an object that the other shows. Two partial readings need not. */
    boolean seesAllOf(MergeInput other) {
        return equals(other) || (hasFormatOf(other) && !(format().plugin() instanceof PartialFormat));
    }

    /** Whether this format has a form for an object. */
    boolean canHold(MergeVersion version) {
        if (hasFormatOf(version.party())) {
            return true;
        }
        if (!format().supports(version.entry().key().type())) {
            return false;
        }
        try {
            return !version.object().isOpaque() && !version.seenBy(this).isOpaque();
        } catch (FormatException e) {
            if (e.diagnostic().code().equals(Codes.UNSUPPORTED_TYPE)) {
                return false;
            }
            throw e;
        }
    }

    /** What is left of an object after a trip through this format, among the other objects of its own repository. */
    AbapObject view(AbapObject object, MergeInput home) {
        if (format().plugin() instanceof PartialFormat partial) {
            MergeVersion read = new MergeVersion(this, object.key());
            Context context = home.repository.context(false, new Findings());
            return read.exists() ? format().call(() -> partial.visiblePart(object, read.object(), context)) : object;
        }
        if (!format().canWrite()) {
            return object;
        }
        Context context = repository.trialContext(object, home.repository, home.repository.lookup());
        ObjectFiles files = new ObjectFiles(
                object.key(), object.packageName(), format().write(object.withRemainder(Remainder.NONE), context));
        return format().read(files, context);
    }
}
