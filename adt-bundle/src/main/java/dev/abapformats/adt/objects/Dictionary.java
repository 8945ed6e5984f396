package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Domains, data elements and lock objects. */
final class Dictionary {
    private static final String DOMAIN_TYPE = """
            content/typeInformation/datatype format.dataType
            content/typeInformation/length   format.length
            content/typeInformation/decimals format.decimals
            content/outputInformation/length outputCharacteristics.length
            """;
    private static final String DOMAIN_STYLE = "content/outputInformation/style";
    private static final String DOMAIN_OUTPUT = """
            content/outputInformation/conversionExit outputCharacteristics.conversionRoutine
            content/outputInformation/signExists     outputCharacteristics.negativeValues
            content/outputInformation/lowercase      outputCharacteristics.caseSensitive
            content/outputInformation/ampmFormat     outputCharacteristics.amPmTimeFormat
            """;
    private static final String ELEMENT_TYPE =
            "typeKind dataTypeInformation.category  typeName dataTypeInformation.typeName";
    private static final String ELEMENT_PROPERTIES = """
            searchHelp              additionalProperties.searchHelp.name
            searchHelpParameter     additionalProperties.searchHelp.parameter
            setGetParameter         additionalProperties.parameterId
            defaultComponentName    additionalProperties.defaultComponentName
            deactivateInputHistory  additionalProperties.noInputHistory
            changeDocument          additionalProperties.changeDocumentRelevant
            leftToRightDirection    additionalProperties.bidirectionalOptions.basicDirection
            deactivateBIDIFiltering additionalProperties.bidirectionalOptions.noFiltering
            """;
    private static final List<String> LABELS = List.of("short", "medium", "long", "heading");
    private static final List<String> LONGEST_LABELS = List.of("10", "20", "40", "55");
    private static final String LABEL = "#FieldLabel fieldLabels.#  #FieldLength fieldLabels.#Length";

    private Dictionary() {}

    static void readDomain(Values values, Node node) {
        values.take(node, DOMAIN_TYPE + DOMAIN_OUTPUT + DOMAIN_STYLE + " outputCharacteristics.style");
        for (Node information : node.all("content/valueInformation")) {
            values.set("valueTable.name", information.text("valueTableRef@name"));
            Map<Boolean, List<Node>> isSingle = information.all("fixValues/fixValue").stream()
                    .collect(Collectors.partitioningBy(
                            value -> value.text("high").isEmpty()));
            values.list(
                    "fixedValues",
                    isSingle.getOrDefault(true, List.of()),
                    (item, value) -> item.take(value, "low fixedValue  text description  position position"));
            values.list(
                    "fixedValueIntervals",
                    isSingle.getOrDefault(false, List.of()),
                    (item, value) ->
                            item.take(value, "low lowLimit  high highLimit  text description  position position"));
        }
    }

    static void readDataElement(Values values, Node node) {
        for (Node element : node.all("dataElement")) {
            values.take(element, ELEMENT_PROPERTIES + ELEMENT_TYPE);
            LABELS.forEach(label -> values.take(element, LABEL.replace("#", label)));
            values.clear("dataTypeInformation.predefinedType");
            if (isBuiltIn(values.stated().text("dataTypeInformation.category"))) {
                values.clear("dataTypeInformation.typeName");
                values.take(element, builtInType("dataTypeInformation.predefinedType"));
            } else {
                values.take(element, builtInType("dataTypeInformation.resolved"));
                values.set("dataTypeInformation.resolved.dataType", codeOf(element.text("dataType")));
            }
        }
    }

    static void readLockObject(Values values, Node node) {
        values.take(node, """
                        content/allowRFC               lockModules.allowRfc
                        content/primaryTable/tableName primaryTable.name
                        content/primaryTable/lockMode  primaryTable.lockMode
                        """)
                .list(
                        "secondaryTables",
                        node.all("content/secondaryTables/secondaryTable"),
                        (item, table) -> item.take(table, "tableName name  lockMode lockMode"))
                .list(
                        "lockParameters",
                        node.all("content/lockParameters/lockParameter"),
                        (item, parameter) -> item.take(
                                parameter,
                                "parameterName name  tableName table  fieldName field  parameterWanted active"));
    }

    static void writeDomain(ValueWriter values, Element document) {
        values.put(document, DOMAIN_TYPE);
        if (values.differs("outputCharacteristics.style")) {
            String code = values.code("outputCharacteristics.style");
            document.set(DOMAIN_STYLE, code.isEmpty() ? "00" : "0" + code);
        }
        values.put(document, DOMAIN_OUTPUT);
        if (values.differs("valueTable")) {
            document.at("content/valueInformation/valueTableRef");
            values.put(document, "content/valueInformation/valueTableRef@adtcore:name valueTable.name");
        }
        if (values.differs("fixedValues", "fixedValueIntervals")) {
            if (document.find("content/valueInformation/appendExists").isEmpty()) {
                document.set("content/valueInformation/appendExists", "false");
            }
            writeFixedValues(values, document.at("content/valueInformation/fixValues"));
        }
    }

    /** The model has two lists, which positions interleave if all values have one. */
    private static void writeFixedValues(ValueWriter values, Element parent) {
        List<Struct> singles = values.items("fixedValues");
        List<Struct> intervals = values.items("fixedValueIntervals");
        parent.remove("fixValue", _ -> true);
        for (int single = 0, interval = 0; single + interval < singles.size() + intervals.size(); ) {
            boolean isInterval = single == singles.size()
                    || (interval < intervals.size()
                            && intervals.get(interval).number("position") == single + interval + 1);
            Struct value = isInterval ? intervals.get(interval++) : singles.get(single++);
            parent.add("fixValue")
                    .set("position", String.format(Locale.ROOT, "%04d", single + interval))
                    .set("low", value.text(isInterval ? "lowLimit" : "fixedValue"))
                    .set("high", value.text("highLimit"))
                    .set("text", value.text("description"));
        }
    }

    static void writeDataElement(ValueWriter values, Element document) {
        Element element = document.at("dtel:dataElement");
        values.put(element, ELEMENT_TYPE);
        if (values.differs("dataTypeInformation")) {
            String type = "dataTypeInformation."
                    + (isBuiltIn(values.text("dataTypeInformation.category")) ? "predefinedType" : "resolved");
            element.set("dataType", wordOf(values.text(type + ".dataType")))
                    .set("dataTypeLength", values.text(type + ".length"))
                    .set("dataTypeDecimals", values.text(type + ".decimals"));
        }
        for (int i = 0; i < LABELS.size(); i++) {
            String label = LABELS.get(i);
            values.put(element, LABEL.replace("#", label));
            if (values.differs("fieldLabels." + label + "Length")) {
                element.set(label + "FieldMaxLength", LONGEST_LABELS.get(i));
            }
        }
        values.put(element, ELEMENT_PROPERTIES);
    }

    /** The name of the built-in type that SAP's tables know by four letters. */
    static String wordOf(String code) {
        return builtInTypes().entrySet().stream()
                .filter(type -> type.getValue().equals(code))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(code);
    }

    /** The four letters by which SAP's tables know a built-in type. */
    static String codeOf(String dataType) {
        return builtInTypes().getOrDefault(dataType, dataType);
    }

    private static Map<String, String> builtInTypes() {
        return Vocabulary.of("DOMA")
                .flatMap(domain -> domain.find("format.dataType"))
                .orElseThrow()
                .choices();
    }

    private static boolean isBuiltIn(String category) {
        return category.matches("predefinedType|referenceToPredefinedType");
    }

    private static String builtInType(String path) {
        return "dataType #.dataType  dataTypeLength #.length  dataTypeDecimals #.decimals".replace("#", path);
    }
}
