package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Node;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Domains, data elements and lock objects. */
final class Dictionary {
    private Dictionary() {}

    static void readDomain(Values values, Node node) {
        values.take(node, """
                content/typeInformation/datatype         format.dataType
                content/typeInformation/length           format.length
                content/typeInformation/decimals         format.decimals
                content/outputInformation/length         outputCharacteristics.length
                content/outputInformation/style          outputCharacteristics.style
                content/outputInformation/conversionExit outputCharacteristics.conversionRoutine
                content/outputInformation/signExists     outputCharacteristics.negativeValues
                content/outputInformation/lowercase      outputCharacteristics.caseSensitive
                content/outputInformation/ampmFormat     outputCharacteristics.amPmTimeFormat
                """);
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
            values.take(element, """
                    typeKind                dataTypeInformation.category
                    typeName                dataTypeInformation.typeName
                    searchHelp              additionalProperties.searchHelp.name
                    searchHelpParameter     additionalProperties.searchHelp.parameter
                    setGetParameter         additionalProperties.parameterId
                    defaultComponentName    additionalProperties.defaultComponentName
                    deactivateInputHistory  additionalProperties.noInputHistory
                    changeDocument          additionalProperties.changeDocumentRelevant
                    leftToRightDirection    additionalProperties.bidirectionalOptions.basicDirection
                    deactivateBIDIFiltering additionalProperties.bidirectionalOptions.noFiltering
                    """);
            for (String label : List.of("short", "medium", "long", "heading")) {
                values.take(element, "#FieldLabel fieldLabels.#  #FieldLength fieldLabels.#Length".replace("#", label));
            }
            values.clear("dataTypeInformation.predefinedType");
            if (values.stated()
                    .text("dataTypeInformation.category")
                    .matches("predefinedType|referenceToPredefinedType")) {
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

    /** The four letters by which SAP's tables know a built-in type. */
    static String codeOf(String dataType) {
        return Vocabulary.of("DOMA")
                .flatMap(domain -> domain.find("format.dataType"))
                .orElseThrow()
                .choices()
                .getOrDefault(dataType, dataType);
    }

    private static String builtInType(String path) {
        return "dataType #.dataType  dataTypeLength #.length  dataTypeDecimals #.decimals".replace("#", path);
    }
}
