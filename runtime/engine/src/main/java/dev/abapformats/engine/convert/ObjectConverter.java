package dev.abapformats.engine.convert;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.read.OpenRepository;
import dev.abapformats.engine.write.TargetWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Converts an object of which the target has no earlier version. */
public final class ObjectConverter {

    private final OpenRepository source;
    private final TargetWriter writer;
    private final Lookup sourceObjects;
    private final Lookup others;

    public ObjectConverter(OpenRepository source, TargetWriter writer, Lookup others) {
        this(source, writer, source.lookup(), others);
    }

    /** The lookups are where the source's format and the target's find other objects. */
    public ObjectConverter(OpenRepository source, TargetWriter writer, Lookup sourceObjects, Lookup others) {
        this.sourceObjects = sourceObjects;
        this.source = source;
        this.writer = writer;
        this.others = others;
    }

    public boolean isSameFormat() {
        return source.format().id().equals(writer.format().id());
    }

    /** Converts the object that the source has in these places, and finds out what is lost. */
    public Converted convert(List<ObjectEntry> places) {
        return convert(places, true);
    }

    /** The same files as {@link #convert(List)} gives, with no look at what is lost. */
    public Converted rehearse(List<ObjectEntry> places) {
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

    private Converted convert(List<ObjectEntry> places, boolean reportsLosses) {
        ObjectEntry current = places.get(0);
        try {
            if (places.size() > 1 && !isSameFormat()) {
                throw Converted.duplicate(places, "source");
            }
            List<ObjectEntry> entries = new ArrayList<>();
            Map<String, Bytes> files = new TreeMap<>();
            List<Diagnostic> diagnostics = new ArrayList<>();
            for (ObjectEntry place : places) {
                current = place;
                Findings findings = new Findings(place);
                Map<String, Bytes> placed = convert(place, reportsLosses, findings);
                if (!Collections.disjoint(files.keySet(), placed.keySet())) {
                    throw Converted.duplicate(places, "source");
                }
                entries.add(new ObjectEntry(place.key(), place.packageName(), List.copyOf(placed.keySet())));
                files.putAll(placed);
                diagnostics.addAll(findings.list());
            }
            return new Converted(current.key(), Status.ADDED, entries, files, diagnostics);
        } catch (FormatException e) {
            return Converted.refused(current, e, List.of());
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
