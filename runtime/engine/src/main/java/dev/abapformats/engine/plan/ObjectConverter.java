package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.check.BrokenObjectCheck;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Converts an object of which the target has no earlier version.
 *
 * @param others where the target's format finds other objects
 */
public record ObjectConverter(ObjectWriter writer, Lookup others) {
    /** Converts an object, and finds out what is lost. */
    public ObjectResult convert(ObjectVersion source) {
        return convert(source, true);
    }

    /** The same files, sooner. */
    public ObjectResult convertWithoutLossCheck(ObjectVersion source) {
        return convert(source, false);
    }

    /** The object, if the target's format can take it; or else throws why it cannot. */
    AbapObject requireForm(AbapObject object, OpenRepository source) {
        String type = object.key().type();
        if (!writer.hasFormatOf(source)
                && !object.remainder().format().equals(writer.format().id())) {
            if (object.isOpaque() || !writer.format().supports(type)) {
                throw Losses.noForm(object, writer.format());
            }
        }
        return object;
    }

    /**
     * What becomes of an object of the source that could not be written: it is broken, generated, or without a form.
     *
     * @param staying its entries in the target
     */
    public ObjectResult refused(ObjectVersion version, FormatException failure, List<ObjectEntry> staying) {
        OpenRepository source = version.repository();
        ObjectEntry entry = version.entry();
        Diagnostic reason = failure.diagnostic();
        boolean isUnsupported = reason.code().equals(Codes.UNSUPPORTED_TYPE);
        Optional<ObjectKey> origin =
                isUnsupported ? version.origin().filter(key -> areBothMapping(key, source)) : Optional.empty();
        if (origin.isPresent()) {
            Diagnostic note = Diagnostic.info(
                    Codes.GENERATED, "It needs no files of its own. It follows from " + origin.get() + ".");
            return ObjectResult.untouched(entry.key(), Status.GENERATED, staying)
                    .saying(List.of(note.about(entry.key())));
        }
        boolean mayBeBroken = (isUnsupported
                        || reason.code().equals(Codes.PLUGIN_FAILED)
                        || (reason.code().equals(Codes.MALFORMED)
                                && reason.file().isEmpty()))
                && areBothMapping(entry.key(), source)
                && !entry.files().isEmpty();
        Optional<Diagnostic> damage = mayBeBroken ? BrokenObjectCheck.of(source, entry) : Optional.empty();
        return ObjectResult.refused(
                entry,
                damage.orElse(
                        isUnsupported ? Losses.withRemedy(reason, entry.key().type()) : reason),
                staying);
    }

    private boolean areBothMapping(ObjectKey key, OpenRepository source) {
        return source.format().supports(key.type()) && writer.format().supports(key.type());
    }

    /** Within one format, an object that is in several places stays in each. */
    private ObjectResult convert(ObjectVersion source, boolean checksLosses) {
        ObjectVersion current = source;
        try {
            if (source.entries().size() > 1 && !writer.hasFormatOf(source.repository())) {
                throw source.duplicate();
            }
            List<ObjectEntry> entries = new ArrayList<>();
            Map<String, Bytes> files = new TreeMap<>();
            List<Diagnostic> diagnostics = new ArrayList<>();
            for (ObjectVersion place : source.places()) {
                current = place;
                Findings findings = new Findings(place.entry());
                Map<String, Bytes> placed = write(place, checksLosses, findings);
                if (!Collections.disjoint(files.keySet(), placed.keySet())) {
                    throw source.duplicate();
                }
                entries.add(new ObjectEntry(place.key(), place.packageName(), List.copyOf(placed.keySet())));
                files.putAll(placed);
                diagnostics.addAll(findings.list());
            }
            return new ObjectResult(source.key(), Status.ADDED, entries, files, diagnostics);
        } catch (FormatException e) {
            return refused(current, e, List.of());
        }
    }

    private Map<String, Bytes> write(ObjectVersion source, boolean checksLosses, Findings findings) {
        boolean isRewrite = writer.hasFormatOf(source.repository());
        AbapObject object = requireForm(checksLosses ? source.object() : source.model(), source.repository());
        source.findings().forEach(findings::add);
        if (checksLosses) {
            BrokenObjectCheck.inSources(source).forEach(findings::add);
        }
        NavigableMap<String, Bytes> files = writer.write(object, others, findings);
        if (checksLosses && !(isRewrite && files.equals(source.files().files()))) {
            Losses losses = new Losses(object.key().type(), writer.format().id(), findings);
            losses.ofRemainder(object.remainder());
            writer.readBack(object, files, others).ifPresent(back -> losses.ofWriting(object, back));
        }
        return isRewrite && !writer.moves(object, object, files.firstKey())
                ? writer.placeAt(source.entry(), object, files)
                : writer.place(object, files);
    }
}
