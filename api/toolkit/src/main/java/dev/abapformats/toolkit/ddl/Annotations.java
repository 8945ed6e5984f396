package dev.abapformats.toolkit.ddl;

import static java.util.Map.entry;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.aff.Piece;
import dev.abapformats.toolkit.ddl.DdlToken.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The annotations of Dictionary DDL that the vocabulary has a property for, in the order that they are written. */
final class Annotations {
    static final String DESCRIPTION = "header.description";

    static final Annotations OF_TABLE = new Annotations(
            Annotation.text("EndUserText.label", DESCRIPTION).orElse("''"),
            texts(
                            "AbapCatalog.enhancement.category",
                            "enhancementCategory",
                            "notClassified",
                            "#NOT_CLASSIFIED=notClassified #NOT_EXTENSIBLE=notExtensible #EXTENSIBLE_CHARACTER=extensibleCharacter"
                                    + " #EXTENSIBLE_CHARACTER_NUMERIC=extensibleCharacterNumeric #EXTENSIBLE_ANY=extensibleAny")
                    .orElse("#NOT_CLASSIFIED"),
            Annotation.text("AbapCatalog.enhancement.fieldSuffix", "fieldSuffix"),
            Annotation.number("AbapCatalog.enhancement.quotaMaximumFields", "quotaMaxFields"),
            Annotation.number("AbapCatalog.enhancement.quotaMaximumBytes", "quotaMaxBytes"),
            Annotation.choice(
                            "AbapCatalog.tableCategory",
                            "isGlobalTemporary",
                            Flag.FALSE,
                            List.of(entry("#TRANSPARENT", Flag.FALSE), entry("#GLOBAL_TEMPORARY", Flag.TRUE)))
                    .when(DdlWriter::isTable),
            texts("AbapCatalog.deliveryClass", "deliveryClass", "", "#A=A #C=C #L=L #G=G #E=E #S=S #W=W")
                    .orElse("#A")
                    .when(DdlWriter::isTable),
            texts(
                            "AbapCatalog.dataMaintenance",
                            "dataMaintenance",
                            "restricted",
                            "#RESTRICTED=restricted #LIMITED=restricted #ALLOWED=allowed #NOT_ALLOWED=notAllowed #DISPLAY=display")
                    .orElse("#RESTRICTED")
                    .when(DdlWriter::isTable),
            Annotation.objectName("AbapCatalog.replacementObject", "replacementObject"));

    static final Annotations OF_FIELD = new Annotations(
            Annotation.text("EndUserText.label", "description"),
            Annotation.choice(
                            "AbapCatalog.textLanguage",
                            "isTextLanguage",
                            Flag.FALSE,
                            List.of(entry("", Flag.TRUE), entry("true", Flag.TRUE), entry("false", Flag.FALSE)))
                    .when(field -> field.flag("isTextLanguage")),
            Annotation.reference("Semantics.amount.currencyCode", "currency"),
            Annotation.reference("Semantics.quantity.unitOfMeasure", "unit"),
            numbered(
                            "AbapCatalog.decfloat.outputStyle",
                            "outputStyle",
                            "#NORMAL #SIGN_RIGHT #SCALE_PRESERVING #SCIENTIFIC #SCIENTIFIC_WITH_LEADING_ZERO #SCALE_PRESERVING_SCIENTIFIC #ENGINEERING")
                    .when(field ->
                            field.number("outputStyle") > 0 || BuiltInTypes.isDecimalFloat(field.text("dataType"))),
            Annotation.text("AbapCatalog.foreignKey.label", "foreignKey.description")
                    .when(Annotations::hasForeignKey),
            texts(
                            "AbapCatalog.foreignKey.keyType",
                            "foreignKey.keyType",
                            "",
                            "#KEY=key #NON_KEY=nonKey #TEXT_KEY=textKey")
                    .when(Annotations::hasForeignKey),
            Annotation.choice(
                            "AbapCatalog.foreignKey.screenCheck",
                            "foreignKey.noScreenCheck",
                            Flag.FALSE,
                            List.of(entry("true", Flag.FALSE), entry("", Flag.FALSE), entry("false", Flag.TRUE)))
                    .when(Annotations::hasForeignKey),
            Annotation.text("AbapCatalog.foreignKey.messageClass", "foreignKey.messageClass")
                    .when(Annotations::hasForeignKey),
            Annotation.text("AbapCatalog.foreignKey.messageNumber", "foreignKey.messageNumber")
                    .when(Annotations::hasForeignKey));

    private static final String EARLIER_CATEGORY = "abapcatalog.enhancementcategory";

    private final Map<String, Annotation> byName = new LinkedHashMap<>();

    private Annotations(Annotation... annotations) {
        for (Annotation annotation : annotations) {
            byName.put(annotation.name().toLowerCase(Locale.ROOT), annotation);
        }
    }

    /** A piece for each annotation that some properties have; the first gets a gap of its own. */
    List<Piece> write(Struct owner, String firstGap, String gap) {
        List<Piece> pieces = new ArrayList<>();
        byName.forEach((id, annotation) -> annotation
                .writer()
                .apply(owner)
                .ifPresent(value -> pieces.add(Piece.of(
                        id,
                        pieces.isEmpty() ? firstGap : gap,
                        "@" + annotation.name() + (value.isEmpty() ? "" : " : " + value)))));
        return pieces;
    }

    /** The properties in the annotations that come next. Their pieces are added to a list. */
    Struct read(DdlCursor cursor, List<Piece> pieces) {
        Struct owner = Struct.EMPTY;
        Set<String> seen = new HashSet<>();
        while (cursor.peek(0).is("@")) {
            DdlToken first = cursor.take();
            String id = id(cursor);
            if (!seen.add(id)) {
                throw cursor.error(first.start(), cursor.since(first) + " is given twice");
            }
            String spelled = cursor.since(first);
            DdlToken value =
                    cursor.accept(":") ? value(cursor) : new DdlToken(Kind.SYMBOL, "", first.start(), first.end());
            Annotation annotation = byName.get(id);
            if (annotation == null) {
                cursor.leave(first, spelled, "annotations in a table's DDL that have no property");
            } else {
                owner = annotation
                        .reader()
                        .apply(owner, value)
                        .orElseThrow(() -> cursor.error(value.start(), spelled + " takes " + annotation.takes()));
            }
            pieces.add(cursor.cut(id, List.of()));
        }
        return owner;
    }

    private static String id(DdlCursor cursor) {
        StringJoiner name = new StringJoiner(".");
        do {
            name.add(cursor.name("an annotation's name").toLowerCase(Locale.ROOT));
        } while (cursor.accept("."));
        return name.toString().equals(EARLIER_CATEGORY) ? "abapcatalog.enhancement.category" : name.toString();
    }

    /** Takes a value, and gives its first token. Only annotations without a property have values in brackets. */
    private static DdlToken value(DdlCursor cursor) {
        DdlToken first = cursor.peek(0);
        int depth = 0;
        do {
            DdlToken token = cursor.take();
            depth += token.is("{") || token.is("[") ? 1 : token.is("}") || token.is("]") ? -1 : 0;
            if (token.kind() == Kind.END || (token.equals(first) && depth <= 0 && token.kind() == Kind.SYMBOL)) {
                throw cursor.expected("the annotation's value", token);
            }
        } while (depth > 0);
        return first;
    }

    static boolean hasForeignKey(Struct field) {
        return !field.text("foreignKey.checkTable").isEmpty();
    }

    private static Annotation texts(String name, String path, String absent, String pairs) {
        List<Map.Entry<String, Value>> choices = new ArrayList<>();
        for (String pair : pairs.split(" ", -1)) {
            choices.add(entry(pair.substring(0, pair.indexOf('=')), new Text(pair.substring(pair.indexOf('=') + 1))));
        }
        return Annotation.choice(name, path, new Text(absent), choices);
    }

    private static Annotation numbered(String name, String path, String constants) {
        List<Map.Entry<String, Value>> choices = new ArrayList<>();
        for (String constant : constants.split(" ", -1)) {
            choices.add(entry(constant, Decimal.of(choices.size())));
        }
        return Annotation.choice(name, path, Decimal.of(0), choices);
    }
}
