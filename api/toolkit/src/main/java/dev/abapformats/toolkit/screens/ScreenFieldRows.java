package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.tree.Draft;
import java.util.LinkedHashMap;
import java.util.Map;

/** A field's attributes in its rows of D021S. docs/evidence/screens.md gives the evidence for each; others have no place here. */
final class ScreenFieldRows {
    static final String VARIABLE = "FLG1.80";
    static final String FROM_DICTIONARY = "FLG1.20";
    private static final String MODIFIED = "FLG1.10";
    private static final String PROTECTED = "FMB1.30";
    private static final String SET_AND_GET = "FLG2.0c";
    private static final String HELP_BUTTON = "FMB2.18";
    private static final String OUTPUT_STYLE = "RES1+39";
    private static final String NO_FOREIGN_KEY_CHECK = "FLG3.08";

    private static final Map<String, String> FLAGS = pairs("""
            fromDictionary FLG1.20  scrollable FLG1.01  rightJustified FLG2.20  outputOnly FMB1.01  twoDimensional FMB1.02
            invisible FMB1.04  bright FMB1.08  fixedFont FMB1.40  tableHeading FMB2.80  tableTitle FMB2.40
            labelLeft RES1+248  labelRight RES1+249  caseSensitive FLG2.02  dictionary.hasFixedValues FLG3.01
            dictionary.hasGenericForeignKey FLG3.02  dictionary.hasForeignKey FLG3.04
            """);
    private static final Map<String, String> TEXTS = pairs("""
            name FNAM  group1 GRP1  group2 GRP2  group3 GRP3  group4 GRP4  functionType RES1+167  functionCode RES1+168
            contextMenu RES1+228  referenceField WNAM
            """);
    private static final Map<String, String> FLAGS_OF_VARIABLES = pairs("output FLG3.80");
    private static final Map<String, String> TEXTS_OF_VARIABLES =
            pairs("parameterId PAID  conversionRoutine UCNV  searchHelp DMAC");
    private static final Map<String, String> FILLS =
            pairs("frame R  outputFrame R  pushButton P  outputPushButton P  checkBox C  radioButton A");
    private static final Map<String, String> LABELS = pairs("shortLabel 1  mediumLabel 2  longLabel 3  heading 4");
    private static final Map<String, String> DROP_DOWNS = pairs("listBox L  listBoxWithKey K");

    /** A field from the dictionary has its own code for these formats. */
    private static final Map<String, String> FORMATS = pairs("DATS DATE  TIMS TIME");

    private ScreenFieldRows() {}

    static Map<String, String> pairs(String text) {
        String[] words = text.strip().split("\\s+", -1);
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return pairs;
    }

    static String keyOf(Map<String, String> pairs, String value, String otherwise) {
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            if (pair.getValue().equals(value)) {
                return pair.getKey();
            }
        }
        return otherwise;
    }

    /** The attributes that a field's own rows hold: all but its container. */
    static Struct read(Element element) {
        KernelRow row = element.row();
        if (row.is("LTYP", "O")) {
            return new Draft()
                    .set("name", row.get("FNAM"))
                    .set("type", "okCode")
                    .set("input", Flag.TRUE)
                    .set("length", Decimal.of(20))
                    .set("visibleLength", Decimal.of(20))
                    .build();
        }
        Draft field =
                new Draft().set("type", typeOf(row)).set("format", keyOf(FORMATS, row.get("TYPE"), row.get("TYPE")));
        copy(row, FLAGS, TEXTS, field);
        field.set(
                "foreignKeyCheck",
                Flag.of(row.has(FROM_DICTIONARY)
                        && row.has("FLG3.04")
                        && !row.has("FLG3.02")
                        && !row.has(NO_FOREIGN_KEY_CHECK)));
        if (row.has(VARIABLE)) {
            readVariable(row, field);
        }
        KernelRow text = element.textRow();
        if (text.has(FROM_DICTIONARY)) {
            field.set(
                    Attributes.MODIFICATION,
                    text.has(VARIABLE)
                            ? (text.has(MODIFIED) ? "modified" : "")
                            : text.has(MODIFIED) ? keyOf(LABELS, text.get("ITYP"), "ownLabel") : "fittingLabel");
        }
        readPlace(element, field);
        Struct attributes = field.build();
        if (Attributes.hasTemplate(attributes)) {
            return Attributes.withTemplate(attributes, row.get("STXT"));
        }
        return text.has(VARIABLE) ? attributes : withText(attributes, text.get("STXT"));
    }

    static Struct withText(Struct field, String stored) {
        Caption caption = Caption.parse(stored);
        return Attributes.followsDictionary(field)
                ? field.with("dictionaryText", stored)
                : field.with("text", caption.text())
                        .with("icon", caption.icon())
                        .with("tooltip", caption.tooltip())
                        .with("withIcon", Flag.of(!caption.icon().isEmpty()));
    }

    private static String typeOf(KernelRow row) {
        boolean isVariable = row.has(VARIABLE);
        return switch (row.get("FILL")) {
            case "R" -> isVariable ? "outputFrame" : "frame";
            case "P" -> isVariable ? "outputPushButton" : "pushButton";
            default -> isVariable ? keyOf(FILLS, row.get("FILL"), "inputOutput") : "text";
        };
    }

    private static void copy(KernelRow row, Map<String, String> flags, Map<String, String> texts, Draft field) {
        flags.forEach((path, cell) -> {
            if (row.has(cell)) {
                field.set(path, Flag.TRUE);
            }
        });
        texts.forEach((path, cell) -> field.set(path, row.get(cell)));
    }

    private static void readVariable(KernelRow row, Draft field) {
        copy(row, FLAGS_OF_VARIABLES, TEXTS_OF_VARIABLES, field);
        boolean fromDictionary = row.has(FROM_DICTIONARY);
        field.set("input", Flag.of(!row.has("FMB1.20")))
                .set("entry", row.has("FLG3.20") && !row.has("FMB1.20") ? "required" : "")
                .set("setParameter", Flag.of(row.has(SET_AND_GET)))
                .set("getParameter", Flag.of(row.has(SET_AND_GET)))
                .set("dropDown", row.is("RES1+1", "D") ? keyOf(DROP_DOWNS, row.get("RES1+2"), "") : "")
                .set("dictionary.hasSign", Flag.of(fromDictionary && row.has("FLG3.10")))
                .set("leadingZeros", Flag.of(row.is("FILL", "0")))
                .set("inputHelpButton", row.has(HELP_BUTTON) ? "onFocus" : "")
                .set("selectionColumn", Flag.of(row.is("FILL", "C") && row.is("LTYP", "T") && !row.has("COLN")));
    }

    private static void readPlace(Element element, Draft field) {
        KernelRow row = element.row();
        KernelRow label = element.label();
        boolean isFrame = row.is("FILL", "R");
        int column = row.number("COLN");
        int length = row.number("LENG");
        int visible = isFrame ? length : visibleLength(row);
        if (label != null) {
            boolean isOnRight = label.number("COLN") < column;
            int end = isOnRight ? column + 1 : label.number("COLN") + visibleLength(label);
            column = Math.min(column, label.number("COLN"));
            length = label.number("LENG") + 2;
            visible = end - column;
            field.set("buttonOnRight", Flag.of(isOnRight));
        }
        boolean isCounted = row.is("LTYP", "T") || row.is("LTYP", "I");
        field.set("line", Decimal.of(row.number("LINE")))
                .set("column", Decimal.of(isCounted ? column : Math.max(column - 1, 0)))
                .set("length", Decimal.of(length))
                .set("visibleLength", Decimal.of(visible))
                .set("height", Decimal.of(isFrame ? row.number("DIDX") : 1));
    }

    private static int visibleLength(KernelRow row) {
        return row.number(row.has("DIDX") ? "DIDX" : "LENG");
    }

    /**
     * A field's rows, without the cells that tie it to its container.
     *
     * @param isCounted whether its column counts columns or tabs, and not characters
     */
    static Element write(Struct field, boolean isCounted) {
        KernelRow row = new KernelRow().set("TYPE", "CHAR");
        if (Attributes.is(field, "okCode")) {
            return new Element(
                    row.set("FNAM", field.text("name"))
                            .set("LTYP", "O")
                            .set(VARIABLE, true)
                            .set("FLG2.10", true)
                            .set("LENG", 20)
                            .set("LINE", 255)
                            .set("COLN", 1)
                            .set("STXT", Attributes.underscores(20)),
                    null);
        }
        copy(field, FLAGS, TEXTS, row);
        row.set("FILL", FILLS.getOrDefault(field.text("type"), ""))
                .set(OUTPUT_STYLE, field.flag("fromDictionary") ? "00" : "")
                .set("LINE", field.number("line"))
                .set("COLN", field.number("column") + (isCounted ? 0 : 1))
                .set("LENG", field.number("length"))
                .set(
                        "DIDX",
                        !row.is("FILL", "R")
                                ? field.number("visibleLength")
                                : field.get("height").isPresent() ? field.number("height") : 1);
        if (field.flag("foreignKeyCheck")) {
            row.set("FLG3.04", true).set("FLG3.02", false);
        } else {
            row.set(NO_FOREIGN_KEY_CHECK, row.has("FLG3.04") && !row.has("FLG3.02"));
        }
        if (!field.text("format").isEmpty()) {
            row.set(
                    "TYPE",
                    field.flag("fromDictionary")
                            ? FORMATS.getOrDefault(field.text("format"), field.text("format"))
                            : field.text("format"));
        }
        if (!Attributes.hasTemplate(field) && !Attributes.isBox(field)) {
            return new Element(asLabel(field, row), null);
        }
        KernelRow label = Attributes.hasLabel(field) ? labelOf(field, row) : null;
        writeVariable(field, row);
        return new Element(row, label);
    }

    private static void copy(Struct field, Map<String, String> flags, Map<String, String> texts, KernelRow row) {
        flags.forEach((path, cell) -> row.set(cell, field.flag(path)));
        texts.forEach((path, cell) -> row.set(cell, field.text(path)));
    }

    private static KernelRow asLabel(Struct field, KernelRow row) {
        String modification = field.text(Attributes.MODIFICATION);
        return row.set(PROTECTED, true)
                .set(MODIFIED, !modification.isEmpty() && !modification.equals("fittingLabel"))
                .set("ITYP", LABELS.getOrDefault(modification, ""))
                .set(
                        "STXT",
                        Attributes.followsDictionary(field)
                                ? field.text("dictionaryText")
                                : Caption.of(field).stored());
    }

    /** Takes the label out of a box's row, which keeps one character at the start or the end. */
    private static KernelRow labelOf(Struct field, KernelRow box) {
        int start = box.number("COLN");
        int length = field.number("length") - 2;
        int room = field.number("visibleLength") - 2;
        boolean isOnRight = field.flag("buttonOnRight");
        KernelRow label = asLabel(field, box.copy())
                .set("RES1+167", "")
                .set("RES1+168", "")
                .set("FLG2.02", false)
                .set("FLG3.0f", false)
                .set("LENG", length)
                .set("DIDX", Math.min(length, room))
                .set("COLN", isOnRight ? start : start + 2 + Math.max(room - length, 0));
        box.set("LENG", 1).set("DIDX", 1).set("COLN", isOnRight ? start + room + 1 : start);
        return label;
    }

    private static void writeVariable(Struct field, KernelRow row) {
        copy(field, FLAGS_OF_VARIABLES, TEXTS_OF_VARIABLES, row);
        String template = Attributes.isBox(field) ? "_" : Attributes.template(field);
        String dropDown = DROP_DOWNS.getOrDefault(field.text("dropDown"), "");
        row.set(VARIABLE, true)
                .set("STXT", template)
                .set(MODIFIED, !field.text(Attributes.MODIFICATION).isEmpty())
                .set(PROTECTED, !field.flag("input"))
                .set("FLG3.20", field.text("entry").equals("required"))
                .set(
                        "FLG3.10",
                        field.flag("dictionary.hasSign") || (!field.flag("fromDictionary") && template.endsWith("_V")))
                .set(SET_AND_GET, field.flag("setParameter") && field.flag("getParameter"))
                .set("RES1+1", dropDown.isEmpty() ? "" : "D")
                .set("RES1+2", dropDown);

        if (Attributes.is(field, "inputOutput") || field.flag("fromDictionary")) {
            writeType(field, row);
        }
        if (Attributes.is(field, "inputOutput") && field.flag("leadingZeros")) {
            row.set("FILL", "0");
        }
        if (field.text("inputHelpButton").equals("onFocus")) {
            row.set(HELP_BUTTON, true);
        }
    }

    /** What a system derives from the format, as far as the attributes tell. */
    private static void writeType(Struct field, KernelRow row) {
        BuiltInType type = new BuiltInType(keyOf(FORMATS, row.get("TYPE"), row.get("TYPE")), row.number("LENG"), 0);
        row.set("ITYP", type.code().equals("INT4") ? "I" : type.internalType().replace("X", ""));
        if (field.flag("fromDictionary")) {
            boolean hasValueHelp = type.hasValueHelp() || row.has("FLG3.01") || row.has("FLG3.04");
            row.set("RES1+0", hasValueHelp).set("FMB2.08", hasValueHelp);
            if (!row.is("ITYP", "P") && !row.is("ITYP", "")) {
                row.set("AGLT", type.internalLength() - (type.hasValueHelp() ? 2 * Character.BYTES : 0));
            }
        }
    }
}
