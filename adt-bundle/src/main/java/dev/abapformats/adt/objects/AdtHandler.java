package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.CdsOutline;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;
import java.util.Optional;

/** Reads an object of any type from its documents. */
public final class AdtHandler implements FormatHandler {
    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        return take(files, context).object();
    }

    @Override
    public void check(ObjectFiles files, FormatContext context) {
        take(files, context).faults().forEach(context::report);
    }

    private static Input take(ObjectFiles files, FormatContext context) {
        Input input = new Input(files, context);
        input.text(Names.file(input.name(), Names.NOT_READ)).ifPresent(why -> {
            throw new FormatException(Diagnostic.error(Codes.UNREADABLE, why));
        });
        List<Kind> kinds = Kind.ofType(files.key().type());
        Kind kind = kinds.stream()
                .filter(any -> !input.namesOf(any).isEmpty())
                .findFirst()
                .orElse(kinds.get(0));
        Optional<Node> metadata = input.document(kind, input.name());
        Optional<String> source = kind.hasSource() ? input.source(kind, input.name()) : Optional.empty();
        if (kind != Kind.GROUP && (kind.hasSource() ? source.isEmpty() : metadata.isEmpty())) {
            throw new FormatException(Diagnostic.error(
                    Codes.MISSING_SOURCE,
                    "The object's " + (kind.hasSource() ? "source" : "document")
                            + " is missing or empty. For a workspace, open the object in Eclipse."));
        }
        metadata.ifPresentOrElse(
                node -> Metadata.read(input, kind, node), () -> input.notRead("the attributes and description", ""));
        readSources(input, kind, metadata, source);
        TextElements.read(input, kind);
        return input;
    }

    private static void readSources(Input input, Kind kind, Optional<Node> metadata, Optional<String> source) {
        String text = source.orElse("");
        switch (kind) {
            case GROUP -> FunctionGroups.read(input, source);
            case CLASS -> Classes.read(input, metadata, text);
            case TABLE, STRUCTURE -> TableSource.read(input, kind, metadata, text);
            case INTERFACE, PROGRAM, INCLUDE, TYPE_GROUP ->
                input.putSource(AbapObject.MAIN, TextFiles.withFinalNewline(text));
            default -> source.ifPresent(asTyped -> input.putSource(AbapObject.MAIN, asTyped));
        }
        if (kind == Kind.INCLUDE) {
            input.values().set("generalInformation.programType", "include");
        }
        String sourceType = kind == Kind.DATA_DEFINITION ? CdsOutline.of(text).sourceType() : "";
        if (!sourceType.isEmpty()) {
            input.values().choose("sourceType", sourceType);
        }
    }
}
