package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.Inspection;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.tree.Patch;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reads and writes objects of one type as ABAP file formats.
 *
 * <p>A type of the vocabulary is mapped: its JSON, translations and sources, and whatever further {@linkplain AffPart
 * parts} add. Any other type of AFF has its JSON as properties and its other files as sources, so it passes unchanged
 * between formats that use this handler. A type that AFF does not define is all remainder.
 *
 * <p>The remainder is the patch from what the parts would write to what the files hold.
 */
public final class AffHandler implements FormatHandler {
    private static final String PATCH = "patch";
    private static final String SPELLING = "spelling";

    private final String formatId;
    private final boolean embedded;
    private final List<AffPart> parts;

    private AffHandler(String formatId, String type, boolean embedded, List<AffPart> further) {
        this.formatId = formatId;
        this.embedded = embedded;
        List<AffPart> all = AffTypes.all().contains(type) ? declaredParts(type) : new ArrayList<>();
        all.addAll(further);
        this.parts = List.copyOf(all);
    }

    /**
     * A handler that writes AFF's conventions.
     *
     * @param formatId the format that owns the remainders
     * @param further parts beyond the metadata file, its translations and the plain sources; they run after these
     */
    public static AffHandler of(String formatId, String type, List<AffPart> further) {
        return new AffHandler(formatId, type, false, further);
    }

    /**
     * A handler for a format that stores some types as AFF. When it rewrites an object, it also keeps the spelling
     * {@code #ns#name} and the line ends of CDS sources.
     *
     * @param formatId the format that owns the remainders
     */
    public static AffHandler embedded(String formatId, String type) {
        return new AffHandler(formatId, type, true, List.of());
    }

    /** Whether a handler of this kind read the object, for a format that has a second form of the same type. */
    public boolean hasRead(AbapObject object) {
        return object.remainder().format().equals(formatId) && wasAff(object);
    }

    /** Whether such a handler of any format read the object. */
    public static boolean wasAff(AbapObject object) {
        return object.remainder().data().members().keySet().containsAll(List.of(PATCH, SPELLING));
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        AffInput input = take(files, context);
        AbapObject object = input.object(files.packageName());
        if (!input.has(AffNames.METADATA) && hasArithmetic(object.key().type())) {
            String assumed = "fixed point arithmetic = off, for a source without its JSON file";
            context.report(Diagnostic.warning(Codes.ASSUMED, "Assumed: " + assumed + ".")
                    .because(Cause.of("default-arithmetic", assumed))
                    .withRemedy("ABAP SQL with @ needs it on. Add " + input.filename(AffNames.METADATA)
                            + " with a description and \"fixPointArithmetic\": true."));
        }
        Patch patch = Patch.NONE;
        if (context.needsRemainder()) {
            AffOutput expected = generate(object, context);
            patch = Patch.between(Struct.of(expected.documents()), Struct.of(input.documents()), expected.shape());
        }
        Struct data = Struct.EMPTY
                .with(PATCH, patch.data())
                .with(SPELLING, embedded ? EmbeddedSpelling.of(input) : Struct.EMPTY);
        return object.withRemainder(new Remainder(formatId, data, input.leftovers()));
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        boolean isOwn = hasRead(object);
        if (!isOwn && (parts.isEmpty() || object.isOpaque())) {
            String cause = parts.isEmpty() ? "AFF has no type " : "There is no mapping to AFF for this ";
            throw new FormatException(Diagnostic.error(
                    Codes.UNSUPPORTED_TYPE, cause + object.key().type() + "."));
        }
        Struct data = isOwn ? object.remainder().data() : Struct.EMPTY;
        AffOutput output = generate(object, context);
        output.assumptions().forEach(context::report);
        for (Leftover leftover : isOwn ? object.remainder().leftovers() : List.<Leftover>of()) {
            if (leftover.what().equals(EarlierEditions.RETIRED)) {
                context.report(Diagnostic.warning(Codes.LOST, "Today's AFF has no place for " + leftover.what() + ".")
                        .because("old-dialect")
                        .in(leftover.file())
                        .at(leftover.path()));
            }
        }
        Struct documents = patchOf(object).applyTo(Struct.of(output.documents()), output.shape());
        Map<String, Value> spellings = data.struct(SPELLING).members();
        Map<String, Bytes> files = new TreeMap<>();
        documents.members().forEach((suffix, document) -> {
            Struct spelling = spellings.get(suffix) instanceof Struct kept ? kept : Struct.EMPTY;
            files.put(
                    EmbeddedSpelling.filename(spelling, object.key(), suffix),
                    AffOutput.render(EmbeddedSpelling.applied(spelling, document)));
        });
        return files;
    }

    private static boolean hasArithmetic(String type) {
        return Vocabulary.of(type)
                .flatMap(declared -> declared.find("fixPointArithmetic")
                        .or(() -> declared.find("generalInformation.fixPointArithmetic")))
                .isPresent();
    }

    /** An open type has the same files in every format, so their layout holds whichever format read them. */
    private Patch patchOf(AbapObject object) {
        boolean isShared = wasAff(object) && parts.stream().anyMatch(OpenMetadataPart.class::isInstance);
        return isShared || hasRead(object) ? new Patch(object.remainder().data().struct(PATCH)) : Patch.NONE;
    }

    @Override
    public Optional<Inspection> inspect(ObjectFiles files, FormatContext context) {
        if (embedded || parts.isEmpty()) {
            return Optional.empty();
        }
        AffInput input = take(files, context);
        AbapObject object = input.object(files.packageName());
        AffOutput output = generate(object, context);
        check(input, context);
        Struct expected = Struct.of(output.documents());
        Map<String, Bytes> rewritten = new TreeMap<>();
        Patch.between(expected, Struct.of(input.documents()), output.shape())
                .applyTo(expected, output.shape())
                .members()
                .forEach((suffix, document) ->
                        rewritten.put(AffNames.filename(object.key(), suffix), AffOutput.render(document)));
        return Optional.of(new Inspection(object, rewritten));
    }

    @Override
    public void check(ObjectFiles files, FormatContext context) {
        check(take(files, context), context);
    }

    private void check(AffInput input, FormatContext context) {
        input.names().forEach((suffix, name) -> checkName(input, suffix, name));
        input.findings().forEach(context::report);
    }

    @Override
    public Optional<String> schemaOf(String filename) {
        return AffNames.parse(filename)
                .filter(file -> file.extension().equals("json"))
                .map(AffHandler::schemaOf)
                .filter(schema -> !schema.isEmpty());
    }

    private static String schemaOf(ParsedFilename file) {
        String type = file.key().type();
        ObjectKey subObject = file.subObject();
        if (subObject != null) {
            boolean isDefined = type.equals("FUGR")
                    && file.content().isEmpty()
                    && !subObject.type().equals("DYNP");
            return isDefined ? subObject.type().toLowerCase(Locale.ROOT) : "";
        }
        return switch (file.content()) {
            case "" -> type.toLowerCase(Locale.ROOT);
            case "docu" -> "docu";
            case "settings" -> type.equals("TABL") ? "tabt" : "";
            default -> "";
        };
    }

    private void checkName(AffInput input, String suffix, String name) {
        String expected = AffNames.filename(input.key(), suffix);
        if (input.documents().get(suffix) instanceof Bytes && !parts.isEmpty()) {
            String message = "AFF has no such file for type " + input.key().type() + ". Rename or remove it.";
            input.note(Diagnostic.warning(Codes.FILE_NAME, message).in(name));
        } else if (!name.equals(expected) && !(embedded && name.indexOf('#') >= 0)) {
            input.note(Diagnostic.warning(Codes.FILE_NAME, "AFF names this file " + expected + ". Rename it.")
                    .in(name));
        }
    }

    private AffInput take(ObjectFiles files, FormatContext context) {
        AffInput input = new AffInput(files, context);
        if (parts.isEmpty() && input.has(AffNames.METADATA)) {
            // The file passes as it is, but damage must not.
            Json.parse(input.filename(AffNames.METADATA), input.content(AffNames.METADATA));
        }
        for (AffPart part : parts) {
            part.read(input);
        }
        for (String suffix : input.names().keySet()) {
            if (input.documents().putIfAbsent(suffix, input.content(suffix)) == null) {
                input.leave(suffix, suffix, "files that AFF does not define", input.content(suffix));
            }
        }
        return input;
    }

    private AffOutput generate(AbapObject object, FormatContext context) {
        AffOutput output = new AffOutput(object, context);
        for (AffPart part : parts) {
            part.write(object, output);
        }
        return output;
    }

    private static List<AffPart> declaredParts(String type) {
        List<AffPart> parts = new ArrayList<>();
        Optional<Property> declared = Vocabulary.of(type);
        OpenMetadataPart.of(type)
                .map(AffPart.class::cast)
                .or(() -> declared.map(MetadataPart::new))
                .ifPresent(parts::add);
        if (!AffTypes.sourceExtension(type).isEmpty()) {
            parts.add(new SourcePart(AbapObject.MAIN, AffTypes.sourceExtension(type)));
        }
        ObjectTypes.of(type)
                .ifPresentOrElse(
                        known -> {
                            Stream.of(known.note("includes").split(" "))
                                    .filter(role -> !role.isEmpty())
                                    .forEach(role -> parts.add(new SourcePart(role, role + ".abap")));
                            if (known.note("aff").equals("documented")) {
                                parts.add(new DocumentationPart());
                            }
                        },
                        () -> parts.add(new VerbatimPart()));
        return parts;
    }
}
