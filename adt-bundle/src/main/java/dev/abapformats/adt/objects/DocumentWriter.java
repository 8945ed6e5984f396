package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.TextDocument;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.IncludeTemplates;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.ddl.TableDefinition;
import dev.abapformats.toolkit.function.FunctionFile;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The documents that a system would serve for an object, named as a pull names them. */
public final class DocumentWriter {
    private static final int LONGEST_TABLE_NAME = 16;

    private DocumentWriter() {}

    /** The kind of document that an object is; empty if ADT has no known way to write it. */
    public static Optional<Kind> kindOf(AbapObject object) {
        Struct properties = object.properties();
        return switch (object.key().type()) {
            case "PROG" ->
                Optional.of(
                        properties.text("generalInformation.programType").equals("include")
                                ? Kind.INCLUDE
                                : Kind.PROGRAM);
            case "TABL" ->
                switch (properties.text("category")) {
                    case "transparentTable" ->
                        Optional.of(Kind.TABLE).filter(_ -> object.key().name().length() <= LONGEST_TABLE_NAME);
                    case "structure", "appendStructure" -> Optional.of(Kind.STRUCTURE);
                    default -> Optional.empty();
                };
            default ->
                Kind.ofType(object.key().type()).stream()
                        .filter(Kind::isWritable)
                        .findFirst();
        };
    }

    /** All documents, by the name of their file. The object names its original language. */
    public static Map<String, Bytes> write(AbapObject object, Kind kind, FormatContext context) {
        String name = object.key().name();
        Map<String, Bytes> files = new TreeMap<>();
        files.put(kind.metadataFile(name), Metadata.write(object, kind, name, object.properties()));
        switch (kind) {
            case GROUP -> FunctionGroups.write(object, files);
            case TABLE, STRUCTURE -> files.put(kind.sourceFile(name), Bytes.utf8(TableSource.write(object, context)));
            default -> {
                if (kind.hasSource()) {
                    files.put(kind.sourceFile(name), Bytes.utf8(object.sources().getOrDefault(AbapObject.MAIN, "")));
                }
            }
        }
        if (kind == Kind.CLASS) {
            Classes.includesOf(object)
                    .forEach((type, text) -> files.put(Names.classInclude(name, type), Bytes.utf8(text)));
        }
        if (kind == Kind.TABLE && object.properties().get("settings").isPresent()) {
            files.put(
                    Kind.SETTINGS.metadataFile(name), Metadata.write(object, Kind.SETTINGS, name, object.properties()));
        }
        for (TextDocument texts : TextDocument.of(kind)) {
            files.put(Names.file(name, texts.word()), Bytes.utf8(TextElements.write(texts, object.properties())));
        }
        return files;
    }

    /** Whether two versions of a file say the same. A system lays out what it parses, and adds stamps and links. */
    public static boolean saySame(ObjectKey key, String file, Bytes one, Bytes other, FormatContext context) {
        try {
            return one.equals(other) || meaning(key, file, one, context).equals(meaning(key, file, other, context));
        } catch (FormatException unreadable) {
            return false;
        }
    }

    private static Object meaning(ObjectKey key, String file, Bytes content, FormatContext context) {
        String name = Names.decode(file.substring(0, file.lastIndexOf('.')));
        Optional<Kind> kind = Kind.ofFile(file);
        if (kind.isPresent() && kind.get().metadataFile(name).equals(file)) {
            return Metadata.authored(key, kind.get(), content, context);
        }
        String text = TextFiles.read(file, content);
        if (kind.isEmpty()) {
            return TextElements.entriesOf(file, text);
        }
        return switch (kind.get()) {
            case TABLE, STRUCTURE ->
                TableDefinition.parse(file, TextFiles.withFinalNewline(text)).properties();
            case FUNCTION -> {
                FunctionFile parsed = FunctionFile.parse(file, text, Struct.EMPTY.with("name", name), "");
                yield List.of(parsed.function(), Sources.parts(key.type(), Sources.FUNCTION + name, parsed.source()));
            }
            case CLASS -> IncludeTemplates.isUntouched(text) ? "" : text.stripTrailing();
            default -> text.stripTrailing();
        };
    }
}
