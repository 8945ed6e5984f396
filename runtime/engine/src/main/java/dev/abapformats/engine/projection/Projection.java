package dev.abapformats.engine.projection;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one repository would show of an object from another. Update, restore, diff and merge all ask here, so that they
 * agree on which differences are edits and which are only what a format cannot express.
 */
public sealed interface Projection {
    /** The format has a form for the object, and this is what is left of it. */
    record Held(AbapObject object) implements Projection {}

    /** The format has no form for the object. */
    record NoForm(FormatException reason) implements Projection {}

    /** The format failed, so nothing is known. */
    record Failed(FormatException failure) implements Projection {}

    /** A version as the repository of another one would show it. A whole reading in its own format shows all. */
    static Projection of(ObjectVersion version, ObjectVersion through) {
        boolean showsAll = version.repository().equals(through.repository())
                || (version.hasFormatOf(through)
                        && !through.repository().format().isPartial());
        return showsAll ? new Held(version.object()) : of(version.object(), version.repository(), through);
    }

    /**
     * Writes an object in a format and reads it back; or, for a partial format, takes away what was not read.
     *
     * @param home the repository whose other objects and main language go with the object
     * @param through what the repository in question has of the same object, which may be nothing
     */
    static Projection of(AbapObject object, OpenRepository home, ObjectVersion through) {
        GuardedFormat format = through.repository().format();
        String type = object.key().type();
        try {
            Optional<PartialFormat> partial = format.partial();
            if (partial.isPresent() && through.exists()) {
                Context context = home.context(false, new Findings());
                return new Held(format.call(() -> partial.get().visiblePart(object, through.object(), context)));
            }
            if (object.isOpaque() || !format.supports(type)) {
                return new NoForm(Losses.noForm(object, format));
            }
            AbapObject back = format.canWrite() ? roundTrip(object, home, through.repository()) : object;
            return back.isOpaque() ? new NoForm(format.unsupported(type)) : new Held(back);
        } catch (FormatException e) {
            return e.diagnostic().code().equals(Codes.UNSUPPORTED_TYPE) ? new NoForm(e) : new Failed(e);
        }
    }

    /** Whether a repository would list an object of another if it had it, rather than not have looked there. */
    static boolean wouldList(ObjectVersion version, OpenRepository through) {
        GuardedFormat format = through.format();
        List<String> packages = version.repository().facts().pathTo(version.packageName());
        return format.partial()
                .map(partial -> format.call(() -> partial.wouldList(through.facts(), version.key(), packages)))
                .orElse(true);
    }

    /** What is left of the object; empty if it has no form. A failure is thrown. */
    default Optional<AbapObject> held() {
        return this instanceof NoForm ? Optional.empty() : Optional.of(orElseThrow());
    }

    default AbapObject orElseThrow() {
        return switch (this) {
            case Held(AbapObject object) -> object;
            case NoForm(FormatException reason) -> throw reason;
            case Failed(FormatException failure) -> throw failure;
        };
    }

    private static AbapObject roundTrip(AbapObject object, OpenRepository home, OpenRepository through) {
        Context context = through.context(home.lookup(), false, new Findings());
        // A format with one main language would hide that the two repositories have different ones.
        String language = home.facts().originalLanguage();
        if (object.originalLanguage().equals(language) && through.isDescribed()) {
            context = context.withRepository(through.facts().withOriginalLanguage(language));
        }
        // A format whose folders tell a subpackage's parent would hide that the two have different ones.
        Map<String, String> parents = context.repository().packages();
        String parent = object.properties().text("generalInformation.superPackage");
        if (PackageObjects.is(object.key())
                && !parent.isEmpty()
                && !parents.getOrDefault(object.key().name(), "").isEmpty()) {
            Map<String, String> moved = new HashMap<>(parents);
            moved.put(object.key().name(), parent);
            context = context.withRepository(context.repository().withPackages(moved));
        }
        Map<String, Bytes> files = through.format().write(object.withRemainder(Remainder.NONE), context);
        return through.format().read(new ObjectFiles(object.key(), object.packageName(), files), context);
    }
}
