package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The XML document of an object or of one of its parts, in both directions. */
public final class Metadata {
    private static final String DESCRIPTION = "@adtcore:description header.description";
    private static final String LANGUAGE_VERSION = "header.abapLanguageVersion";
    private static final String NON_UNICODE = "nonUnicode";

    /** The attributes of the kinds that have nothing else. */
    private static final Map<Kind, String> ATTRIBUTES = Map.of(
            Kind.CLASS, """
            @category                      category
            @abapsource:fixPointArithmetic fixPointArithmetic
            @abapsource:sourceObjectStatus programStatus
            messageClass@adtcore:name      messageClass
            """,
            Kind.PROGRAM, """
            @programType                     generalInformation.programType
            @abapsource:sourceObjectStatus   generalInformation.programStatus
            @abapsource:fixPointArithmetic   generalInformation.fixPointArithmetic
            @lockedByEditor                  generalInformation.editLocked
            @startUsingVariant               generalInformation.startsUsingVariant
            logicalDatabase/ref@adtcore:name logicalDatabase.name
            """,
            Kind.GROUP, "@abapsource:fixPointArithmetic fixPointArithmetic  @abapsource:sourceObjectStatus status",
            Kind.DATA_DEFINITION, "@source_origin sourceOrigin",
            Kind.SERVICE_DEFINITION,
                    "@sourceOrigin generalInformation.sourceOrigin  @srvdSourceType generalInformation.sourceType",
            Kind.TRANSFORMATION, "@transformationType generalInformation.transformationType");

    private Metadata() {}

    /**
     * A system's document with the values of another one of the same object or part; empty if it has them already.
     *
     * @param isShell whether the system has only just made it, so that all of its content has to be filled in
     */
    public static Optional<Element> changed(
            ObjectKey key, Kind kind, Bytes present, Bytes wanted, boolean isShell, FormatContext context) {
        Element document = Element.parse(kind.metadataFile(key.name()), present);
        String before = document.document();
        boolean isFilled = isShell
                && Set.of(Kind.DOMAIN, Kind.DATA_ELEMENT, Kind.TABLE_TYPE).contains(kind);
        Property declared = declarationOf(key, kind);
        Struct values = valuesOf(key, kind, wanted, context);
        ValueWriter difference = new ValueWriter(declared, values, Optional.of(valuesOf(key, kind, present, context)));
        writeHeader(difference, kind, document);
        writeContent(isFilled ? new ValueWriter(declared, values, Optional.empty()) : difference, kind, document);
        return isFilled || !document.document().equals(before) ? Optional.of(document) : Optional.empty();
    }

    /** What a person may have changed of a document. */
    static Value authored(ObjectKey key, Kind kind, Bytes document, FormatContext context) {
        return Values.authored(valuesOf(key, kind, document, context), declarationOf(key, kind));
    }

    static void read(Input input, Kind kind, Node node) {
        readHeader(input, node);
        Values values = input.values();
        switch (kind) {
            case PACKAGE -> Applications.readPackage(values, node);
            case DOMAIN -> Dictionary.readDomain(values, node);
            case DATA_ELEMENT -> Dictionary.readDataElement(values, node);
            case LOCK_OBJECT -> Dictionary.readLockObject(values, node);
            case TABLE_TYPE -> TableTypes.read(input, node);
            case MESSAGES -> Applications.readMessages(input, node);
            case SERVICE_BINDING -> Applications.readBinding(values, node);
            default -> Optional.ofNullable(ATTRIBUTES.get(kind)).ifPresent(pairs -> values.take(node, pairs));
        }
        if (kind == Kind.PROGRAM
                && node.text("@activeUnicodeCheck").equals("false")
                && values.stated().get(LANGUAGE_VERSION).isEmpty()) {
            values.set(LANGUAGE_VERSION, NON_UNICODE);
        }
    }

    /**
     * A whole document.
     *
     * @param properties the object's, or for a member of a function group, the member's
     */
    static Bytes write(AbapObject object, Kind kind, String name, Struct properties) {
        String language = Languages.codeOf(object.originalLanguage()).orElse(object.originalLanguage());
        Element document = kind.newDocument()
                .set("@adtcore:name", name)
                .set("@adtcore:type", kind.adtType())
                .set("@adtcore:language", language)
                .set("@adtcore:masterLanguage", language);
        if (kind.isInGroup()) {
            document.at("adtcore:containerRef")
                    .set("@name", object.key().name())
                    .set("@type", Kind.GROUP.adtType())
                    .set("@uri", Names.BASE + Kind.GROUP.path(object.key().name()));
        } else {
            document.set("adtcore:packageRef@name", object.packageName());
        }
        ValueWriter values = new ValueWriter(declarationOf(object.key(), kind), properties, Optional.empty());
        writeHeader(values, kind, document);
        writeContent(values, kind, document);
        if (kind == Kind.CLASS) {
            Classes.write(object, document);
        }
        return Bytes.utf8(document.document());
    }

    private static void writeHeader(ValueWriter values, Kind kind, Element document) {
        if (kind == Kind.SETTINGS) {
            return;
        }
        values.put(document, DESCRIPTION);
        if (values.declares(LANGUAGE_VERSION) && values.differs(LANGUAGE_VERSION)) {
            boolean isUnicode = !values.text(LANGUAGE_VERSION).equals(NON_UNICODE);
            if (isUnicode) {
                values.put(document, "@adtcore:abapLanguageVersion " + LANGUAGE_VERSION);
            }
            if (kind == Kind.PROGRAM) {
                document.set("@abapsource:activeUnicodeCheck", Boolean.toString(isUnicode));
            }
        }
    }

    private static void writeContent(ValueWriter values, Kind kind, Element document) {
        switch (kind) {
            case PACKAGE -> Applications.writePackage(values, document);
            case DOMAIN -> Dictionary.writeDomain(values, document);
            case DATA_ELEMENT -> Dictionary.writeDataElement(values, document);
            case TABLE_TYPE -> TableTypes.write(values, document);
            case MESSAGES -> Applications.writeMessages(values, document);
            case SERVICE_BINDING -> Applications.writeBinding(values, document);
            case SETTINGS -> values.put(document, TableSource.SETTINGS);
            case FUNCTION -> FunctionGroups.writeModule(values, document);
            default -> Optional.ofNullable(ATTRIBUTES.get(kind)).ifPresent(pairs -> values.put(document, pairs));
        }
    }

    private static Struct valuesOf(ObjectKey key, Kind kind, Bytes document, FormatContext context) {
        Node node = Node.parse(kind.metadataFile(key.name()), document);
        Values values = new Values(declarationOf(key, kind));
        switch (kind) {
            case FUNCTION -> FunctionGroups.readModule(values, node);
            case GROUP_INCLUDE -> values.take(node, DESCRIPTION);
            case SETTINGS -> values.take(node, TableSource.SETTINGS);
            default -> {
                Input input = new Input(new ObjectFiles(key, "", Map.of()), context);
                read(input, kind, node);
                return input.values().stated();
            }
        }
        return values.stated();
    }

    private static Property declarationOf(ObjectKey key, Kind kind) {
        Property type = Vocabulary.of(key.type()).orElseThrow();
        return kind.isInGroup()
                ? type.find(kind == Kind.FUNCTION ? "functions" : "includes").orElseThrow()
                : type;
    }

    private static void readHeader(Input input, Node node) {
        Values values = input.values().take(node, DESCRIPTION + "  @masterLanguage header.originalLanguage");
        if (values.declares(LANGUAGE_VERSION)) {
            values.take(node, """
                    syntaxConfiguration/language/version header.abapLanguageVersion
                    @abapLanguageVersion                 header.abapLanguageVersion
                    """);
        }
        String shown = Languages.tagOfKey(node.text("@language"));
        if (!shown.isEmpty() && !shown.equals(input.language())) {
            input.shown().markForeignTexts();
            input.context()
                    .report(Diagnostic.warning(PartialFormat.NOT_READ, "Not read: the texts in the original language.")
                            .withDetail("Those that came in " + shown + " stand in for " + input.language()
                                    + " in a new object, and replace none in an update."));
        }
    }
}
