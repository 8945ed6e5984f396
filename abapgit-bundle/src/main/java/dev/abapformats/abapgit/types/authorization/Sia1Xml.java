package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** The XML of a business catalog. */
public final class Sia1Xml implements Supplier<XmlType> {
    private static final String TABLE = "APS_IAM_W_BU_CAT";
    private static final Assignments APPS =
            new Assignments("SIA7", Sia7Xml.TABLE, "BU_CATALOG_APP_ID", "BU_CATALOG_ID");

    @Override
    public XmlType get() {
        return CloudXml.of(View.structure("SIA1", TABLE)
                        .join("APS_IAM_W_BUCATT")
                        .with(
                                View.group("MAIN_OBJECT").columns("DESCRIPTION=TEXT ~LANGUAGE=ISO" + CloudXml.VERSION),
                                View.group("OBJECT_VISIBILITY").columns("""
                                    IS_BU_CATALOG_TYPE_VISIBLE='X' DEFAULT_BU_CATALOG_TYPE='A' IS_SCOPE_DEPENDENT_VISIBLE='X'
                                    IS_SCOPE_DEPENDENT_EDITABLE='X' IS_RESTRICTABLE_EDITABLE='X'
                                    """))
                        .columns("*BU_CATALOG_ID BU_CATALOG_TYPE -SCOPE_STATUS -SCOPE_STATUS_TEXT CATALOG_ID AGR_NAME")
                        .with(View.rows("RTYPES", "item", "APS_IAM_W_BUC_RT")
                                .columns("*ID=RESTRICTION_TYPE_ID ~TEXT READ_ACCESS WRITE_ACCESS F4_ACCESS")
                                .onWrite((output, row) -> row.set(
                                        "TEXT",
                                        CloudXml.descriptionOf(output, "SIA2", row.get("RESTRICTION_TYPE_ID")))))
                        .columns("ABAP_LANGUAGE_VERSION")
                        .with(APPS.view("BUCAPP"))
                        .columns("-PUBLISH_STATUS -PLUGIN_CONFIG")
                        .onWrite(Sia1Xml::nameLanguage))
                .language(TABLE, "ISO")
                .afterReading(APPS::remember)
                .beforeWriting(APPS::addRows);
    }

    /** Most catalogs name no language, and are in the repository's. */
    private static void nameLanguage(Output output, Row row) {
        String usual = output.writing().context().repository().originalLanguage();
        row.set("ISO", Languages.tagOfKey(output.mainLanguage()).equals(usual) ? "" : CloudXml.languageCode(output));
    }
}
