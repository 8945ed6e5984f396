package dev.abapformats.gcts.objects;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.Inspection;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.gcts.content.ContentFiles;
import dev.abapformats.gcts.content.RowIndex;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.types.Naming;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.gcts.types.enhancement.TextFile;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.text.JsonText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The handler for one type, mapped or not. */
public final class ObjectHandler implements FormatHandler {
    private static final String DIALECT = "dialect";
    private static final String SIGNED = "signed";

    private final @Nullable MappedHandler mapped;
    private final Naming naming;
    private final boolean usesTextFile;
    private final Function<Repository, Conventions> conventionsOf;

    /** A handler that gets each repository's conventions from the given function. */
    public ObjectHandler(String type, Function<Repository, Conventions> conventionsOf) {
        Optional<StoredType> stored = StoredTypes.of(type);
        this.mapped = stored.map(known ->
                        new MappedHandler(known, SapTables.mappingOf(type).orElseThrow()))
                .orElse(null);
        this.naming = stored.map(StoredType::naming).orElse(Naming.SAME);
        this.usesTextFile = TextFile.isUsedBy(type);
        this.conventionsOf = stored.isEmpty()
                ? conventionsOf
                : conventionsOf.andThen(shared -> shared.of(type, stored.get().nametabs()));
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        return named(readStored(asStored(files), context), files.key());
    }

    private AbapObject readStored(ObjectFiles files, FormatContext context) {
        Conventions conventions = conventionsOf.apply(context.repository());
        ParsedFiles parsed = ParsedFiles.parse(files, conventions, mapped != null);
        AbapObject object;
        try {
            object = mapped != null && mapped.takes(files.key(), parsed)
                    ? mapped.read(files, parsed, conventions, context)
                    : contentIn(files.key(), parsed, conventions, context)
                            .orElseGet(() -> OpaqueObjects.read(files, parsed, conventions));
        } catch (FormatException e) {
            throw new FormatException(
                    e.diagnostic().in(parsed.fileOf(e.diagnostic().file())));
        }
        Remainder remainder = object.remainder();
        if (remainder.format().isEmpty()) {
            return object;
        }
        Struct data = remainder.data().with(DIALECT, parsed.dialect().name());
        if (parsed.values().members().containsKey(ParsedFiles.FINGERPRINT)) {
            data = data.with(SIGNED, digestOf(parsed));
        }
        return object.withRemainder(new Remainder(remainder.format(), data, remainder.leftovers()));
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        Conventions conventions = conventionsOf.apply(context.repository());
        Struct data = object.remainder().dataFor(Conventions.FORMAT);
        Dialect dialect = data.isEmpty() ? conventions.dialect() : Dialect.named(data.text(DIALECT));
        ParsedFiles files = mapped != null && !OpaqueObjects.hasRead(object)
                ? mapped.write(named(object, naming.keyOf(object, context)), dialect, conventions, context)
                : object.key().type().equals(TableContent.TYPE) && !OpaqueObjects.hasRead(object)
                        ? new ParsedFiles(
                                dialect, new ContentFiles(conventions.nametabs(), dialect, context).write(object, data))
                        : OpaqueObjects.write(object, dialect);
        if (!data.text(SIGNED).isEmpty() && !data.text(SIGNED).equals(digestOf(files))) {
            context.report(Diagnostic.warning(
                            Codes.STALE_FINGERPRINT, "The fingerprint is no longer valid, as the object has changed.")
                    .withRemedy("Only an SAP system with the repository's key can make a new one.")
                    .in(ParsedFiles.FINGERPRINT));
        } else if (data.isEmpty() && conventions.isSigned()) {
            context.report(Diagnostic.warning(Codes.STALE_FINGERPRINT, "The new object has no fingerprint.")
                    .withRemedy("Only an SAP system with the repository's key can make one."));
        }
        return files.write();
    }

    @Override
    public boolean isShare(String filename) {
        return usesTextFile && TextFile.ownerOf(filename).isPresent();
    }

    @Override
    public Bytes join(String filename, Bytes whole, Bytes share) {
        return TextFile.join(filename, whole, share);
    }

    @Override
    public Optional<Inspection> inspect(ObjectFiles files, FormatContext context) {
        if (mapped == null) {
            return Optional.empty();
        }
        ObjectFiles stored = asStored(files);
        Conventions conventions = conventionsOf.apply(context.repository());
        ParsedFiles parsed = ParsedFiles.parse(stored, conventions, true);
        Inspection inspection;
        try {
            if (!mapped.takes(stored.key(), parsed)) {
                return Optional.empty();
            }
            inspection = mapped.inspect(stored, parsed, conventions, context);
        } catch (FormatException e) {
            throw new FormatException(
                    e.diagnostic().in(parsed.fileOf(e.diagnostic().file())));
        }
        check(files, context);
        return Optional.of(new Inspection(named(inspection.object(), files.key()), inspection.rewritten()));
    }

    @Override
    public void check(ObjectFiles files, FormatContext context) {
        new ObjectCheck(asStored(files), conventionsOf.apply(context.repository()), context).run(mapped != null);
        RowIndex.check(files, context);
        if (mapped != null && mapped.mayHaveGaps()) {
            Conventions conventions = conventionsOf.apply(context.repository());
            ObjectFiles stored = asStored(files);
            Struct parsed = ParsedFiles.parse(stored, conventions, true).values();
            mapped.reportGaps(stored.key(), parsed, Codes.MISSING_SOURCE, conventions, context);
        }
    }

    @Override
    public Optional<ObjectKey> generatedFrom(ObjectFiles files, List<ObjectEntry> objects, FormatContext context) {
        Conventions conventions = conventionsOf.apply(context.repository());
        return RowIndex.TYPES.contains(files.key().type())
                ? RowIndex.holderOf(ParsedFiles.parse(files, conventions, false).values(), context)
                : Origins.of(files, conventions, objects, context);
    }

    private static Optional<AbapObject> contentIn(
            ObjectKey key, ParsedFiles parsed, Conventions conventions, FormatContext context) {
        return key.type().equals(TableContent.TYPE)
                ? new ContentFiles(conventions.nametabs(), parsed.dialect(), context)
                        .read(key, parsed.values(), Conventions.FORMAT)
                : Optional.empty();
    }

    private ObjectFiles asStored(ObjectFiles files) {
        ObjectKey key = naming.keyOf(files);
        return key.equals(files.key()) ? files : new ObjectFiles(key, files.packageName(), files.files());
    }

    private static AbapObject named(AbapObject object, ObjectKey key) {
        return key.equals(object.key())
                ? object
                : new AbapObject(
                        key,
                        object.packageName(),
                        object.properties(),
                        object.sources(),
                        object.translations(),
                        object.remainder());
    }

    private static String digestOf(ParsedFiles files) {
        return Sha256.hex(JsonText.compact(files.values()));
    }
}
