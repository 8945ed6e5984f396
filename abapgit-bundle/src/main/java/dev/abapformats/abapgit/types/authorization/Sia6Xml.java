package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The XML of an IAM app. It groups the authorization values by field. */
public final class Sia6Xml implements Supplier<XmlType> {
    private static final String APP = "APS_IAM_W_APP";
    private static final String VALUES = "APS_IAM_W_APPAUV";
    private static final String FIELDS = "FIELDS";
    private static final String OBJECT = "AUTH_OBJECT";
    private static final String INSTANCE = "AUTH_OBJECT_INST_ID";
    private static final String FIELD = "FIELD";
    private static final Map<String, String> SERVICE_TYPES = Map.of("IWSV", "OData V2", "G4BA", "OData V4");

    @Override
    public XmlType get() {
        return CloudXml.of(View.structure("SIA6", APP)
                        .join("APS_IAM_W_APPT")
                        .with(View.group("MAIN_OBJECT")
                                .columns(
                                        "~NAME=APP_ID TYPE='SIA6' DESCRIPTION=TEXT -RESPONSIBLE ~MASTER_LANGUAGE=ISO -MASTER_SYSTEM")
                                .with(View.group("PACKAGE_REF").columns("~PACKAGE_NAME"))
                                .columns(CloudXml.VERSION))
                        .columns("*APP_ID APP_TYPE ABAP_LANGUAGE_VERSION SECONDARY_ID=EXT_OBJECT_ID UI_APP_ID")
                        .with(services(), authorizations())
                        .columns("-PUBLISH_STATUS")
                        .onWrite((output, row) -> row.set("ISO", CloudXml.languageCode(output))
                                .set("PACKAGE_NAME", output.writing().object().packageName())))
                .language(APP, "ISO")
                .afterReading(Sia6Xml::ungroupValues)
                .beforeWriting(Sia6Xml::groupValues);
    }

    private static View services() {
        return View.rows("SERVICE", "item", "APS_IAM_W_APPSRV")
                .columns("~REL_NAME ~REL_TYPE ~APP_ID *SRVC_NAME *SRVC_TYPE UIAD_SRC ~TEXT ~TYPE_TEXT")
                .onWrite(Sia6Xml::describeService);
    }

    private static View authorizations() {
        View values = View.rows("VALUES", "item", VALUES)
                .linked(OBJECT, INSTANCE, FIELD)
                .filter(row -> row.has("LOW_VALUE") || row.has("HIGH_VALUE"))
                .columns("~UUID *LOW_VALUE *HIGH_VALUE");
        View fields = View.rows("VALUES", "item", FIELDS)
                .linked(OBJECT, INSTANCE)
                .columns("*FIELD ~VALUE")
                .with(values)
                .columns("-TEXT STATUS ~IS_ACTVT");
        View instances = View.rows("AUTH_ITEM", "item", "APS_IAM_W_APPAUI")
                .linked(OBJECT)
                .columns("~UUID ~AUTH_OBJECT *AUTH_OBJECT_INSTANCE=AUTH_OBJECT_INST_ID:4 IBS_SOURCE IBS_SOURCE_TYPE")
                .columns("-TEXT STATUS INACTIVE")
                .with(fields);
        return View.rows("AUTH", "item", "APS_IAM_W_APPAUO")
                .columns("*AUTH_OBJECT STATUS -TEXT")
                .with(instances);
    }

    /** The service's id is a hash. Its default values know the name, and its binding the text. */
    private static void describeService(Output output, Row row) {
        Writing writing = output.writing();
        Struct service = writing.find("SUSH", "%-30s%s".formatted(row.get("SRVC_NAME"), row.get("SRVC_TYPE")))
                .orElse(Struct.EMPTY)
                .struct("application");
        row.set("REL_NAME", service.text("name")).set("REL_TYPE", service.text("type"));
        Struct binding =
                writing.find("SRVB", row.get("REL_NAME").split(" ", 2)[0]).orElse(Struct.EMPTY);
        row.set("TEXT", binding.text("header.description"))
                .set("TYPE_TEXT", SERVICE_TYPES.getOrDefault(row.get("REL_TYPE"), ""));
    }

    /** Each value has the status of its field. A field without values has one empty row. */
    private static void ungroupValues(Input input) {
        Map<List<String>, List<Row>> values = byField(input.tables().rows(VALUES));
        for (Row field : input.tables().rows(FIELDS)) {
            values.computeIfAbsent(
                            keyOf(field),
                            key -> List.of(input.tables().add(VALUES).fillFrom(field)))
                    .forEach(value -> value.set("STATUS", field.get("STATUS")));
        }
    }

    private static void groupValues(Output output) {
        for (List<Row> values : byField(output.rows(VALUES)).values()) {
            boolean isActivity = values.get(0).is(FIELD, "ACTVT");
            // Activities are listed by their texts, which only a system has.
            String listed = isActivity
                    ? ""
                    : values.stream().map(value -> value.get("LOW_VALUE")).collect(Collectors.joining(","));
            output.writing()
                    .tables()
                    .add(FIELDS)
                    .fillFrom(values.get(0))
                    .set("IS_ACTVT", isActivity)
                    .set("VALUE", listed);
        }
    }

    private static Map<List<String>, List<Row>> byField(List<Row> values) {
        return values.stream().collect(Collectors.groupingBy(Sia6Xml::keyOf, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<String> keyOf(Row row) {
        return List.of(row.get(OBJECT), row.get(INSTANCE), row.get(FIELD));
    }
}
