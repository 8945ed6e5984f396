package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.check.BrokenObjectCheck;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Converts an object of which the target has no earlier version. */
public final class ObjectConverter {

    private final OpenRepository source;
    private final ObjectWriter writer;
    private final Lookup sourceObjects;
    private final Lookup others;

    public ObjectConverter(OpenRepository source, ObjectWriter writer, Lookup others) {
        this(source, writer, source.lookup(), others);
    }

    /** The lookups are where the source's format and the target's find other objects. */
    public ObjectConverter(OpenRepository source, ObjectWriter writer, Lookup sourceObjects, Lookup others) {
        this.sourceObjects = sourceObjects;
        this.source = source;
        this.writer = writer;
        this.others = others;
    }

    public boolean isSameFormat() {
        return source.format().id().equals(writer.format().id());
    }

    /** Converts the object that the source has in these places, and finds out what is lost. */
    public ObjectResult convert(List<ObjectEntry> places) {
        return convert(places, true);
    }

    /** The same files as {@link #convert(List)} gives, with no look at what is lost. */
    public ObjectResult rehearse(List<ObjectEntry> places) {
        return convert(places, false);
    }

    /** Reads an object that the target's format can take, or throws why it cannot. */
    public AbapObject read(ObjectFiles files, boolean needsRemainder, Findings findings) {
        AbapObject object = source.format().read(files, source.context(sourceObjects, needsRemainder, findings));
        String type = files.key().type();
        if (!isSameFormat()
                && !object.remainder().format().equals(writer.format().id())) {
            if (!writer.format().supports(type)) {
                throw writer.format().unsupported(type);
            }
            if (object.isOpaque()) {
                throw source.format().unsupported(type);
            }
        }
        return object;
    }

    /**
     * What becomes of an object of the source that could not be written: it is broken, generated, or without a form.
     *
     * @param earlier its entries in the target, which stay
     */
    public ObjectResult refused(ObjectEntry entry, FormatException cause, List<ObjectEntry> earlier) {
        Diagnostic reason = cause.diagnostic();
        boolean isUnsupported = reason.code().equals(Codes.UNSUPPORTED_TYPE);
        Optional<ObjectKey> origin = isUnsupported ? originOf(entry) : Optional.empty();
        if (origin.isPresent()) {
            Diagnostic note = Diagnostic.info(
                    Codes.GENERATED, "It needs no files of its own. It follows from " + origin.get() + ".");
            return new ObjectResult(entry.key(), Status.GENERATED, earlier, Map.of(), List.of(note.about(entry.key())));
        }
        String type = entry.key().type();
        boolean mayBeBroken = (isUnsupported
                        || (reason.code().equals(Codes.MALFORMED)
                                && reason.file().isEmpty()))
                && source.format().supports(type)
                && writer.format().supports(type)
                && !entry.files().isEmpty();
        Optional<Diagnostic> damage = mayBeBroken ? BrokenObjectCheck.of(source, entry) : Optional.empty();
        return ObjectResult.refused(entry, damage.map(FormatException::new).orElse(cause), earlier);
    }

    /** What an object is generated from, provided that the target can hold that. */
    private Optional<ObjectKey> originOf(ObjectEntry entry) {
        GuardedFormat format = source.format();
        try {
            FormatHandler handler = format.handler(entry.key().type());
            Context context = source.context(false, new Findings());
            return format.call(() -> handler.generatedFrom(source.load(entry), source.objects(), context))
                    .filter(origin ->
                            format.supports(origin.type()) && writer.format().supports(origin.type()));
        } catch (FormatException cannotTell) {
            return Optional.empty();
        }
    }

    private ObjectResult convert(List<ObjectEntry> places, boolean reportsLosses) {
        ObjectEntry current = places.get(0);
        try {
            if (places.size() > 1 && !isSameFormat()) {
                throw ObjectResult.duplicate(places, "source");
            }
            List<ObjectEntry> entries = new ArrayList<>();
            Map<String, Bytes> files = new TreeMap<>();
            List<Diagnostic> diagnostics = new ArrayList<>();
            for (ObjectEntry place : places) {
                current = place;
                Findings findings = new Findings(place);
                Map<String, Bytes> placed = convert(place, reportsLosses, findings);
                if (!Collections.disjoint(files.keySet(), placed.keySet())) {
                    throw ObjectResult.duplicate(places, "source");
                }
                entries.add(new ObjectEntry(place.key(), place.packageName(), List.copyOf(placed.keySet())));
                files.putAll(placed);
                diagnostics.addAll(findings.list());
            }
            return new ObjectResult(current.key(), Status.ADDED, entries, files, diagnostics);
        } catch (FormatException e) {
            return refused(current, e, List.of());
        }
    }

    private Map<String, Bytes> convert(ObjectEntry place, boolean reportsLosses, Findings findings) {
        ObjectFiles original = source.load(place);
        AbapObject object = read(original, reportsLosses, findings);
        NavigableMap<String, Bytes> files = writer.write(object, others, findings);
        if (reportsLosses && !(isSameFormat() && files.equals(original.files()))) {
            String target = writer.format().id();
            Losses.ofRemainder(object.remainder(), target, findings);
            writer.readBack(object, files, others).ifPresent(back -> Losses.ofWriting(object, back, target, findings));
        }
        return isSameFormat() && !writer.moves(object, object, files.firstKey())
                ? writer.placeAt(place, object, files)
                : writer.place(object, files);
    }
}
