package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.pull.ElementRules;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.toolkit.mapping.Row;
import java.util.Set;

/** The XML of an application's authorization default values. */
public final class SushXml implements XmlStep {
    private static final String HEAD = "USOBHASH";

    @Override
    public void addTo(XmlType type, View section) {
        type.with(
                        View.structure("HEAD", HEAD)
                                .join("USOB_SM")
                                .columns("*NAME *TYPE DISPLAY_NAME -STEXT ~DEVCLASS ABAP_LANGUAGE_VERSION")
                                .onWrite(SushXml::writeHead)
                                .onRead((name, row) -> readApplication(row)),
                        View.rows("USOBX", "USOBX", "USOBX").sorted("OBJECT").columns("~NAME ~TYPE *OBJECT OKFLAG"),
                        View.rows("USOBT", "USOBT", "USOBT")
                                .sorted("OBJECT", "FIELD", "LOW")
                                .columns("~NAME ~TYPE *OBJECT *FIELD *LOW HIGH"),
                        View.extra(HEAD, HEAD)
                                .columns("PGMID OBJECT OBJ_NAME SERVICE_TYPE SERVICE")
                                .filter(SushXml::isHashed),
                        // The cloud edition lists the objects once more, with their texts. The importer does not read
                        // that.
                        View.rows("USOBX_EXT", "item", "USOBX_EXT").derivedIf((row, element) -> true),
                        View.rows("USOBT_EXT", "item", "USOBT_EXT").derivedIf((row, element) -> true))
                .check(SushXml::check);
    }

    private static boolean isHashed(Row row) {
        return row.is("TYPE", "HT") || row.is("TYPE", "HS");
    }

    private static void writeHead(Output output, Row row) {
        String application = String.join(" ", row.get("PGMID"), row.get("OBJECT"), row.get("OBJ_NAME"))
                .strip();
        row.set("DISPLAY_NAME", isHashed(row) ? application : row.get("NAME"))
                .set(
                        "DEVCLASS",
                        row.has("ABAP_LANGUAGE_VERSION")
                                ? output.writing().object().packageName()
                                : "");
    }

    /** Without a section USOBHASH, abapGit takes the application from the name that is shown. */
    private static void readApplication(Row row) {
        String[] words = row.get("DISPLAY_NAME").split(" ", 3);
        if (row.is("TYPE", "HT") && words.length == 3 && words[0].equals("R3TR")) {
            row.set("PGMID", words[0]).set("OBJECT", words[1]).set("OBJ_NAME", words[2]);
        }
    }

    private static void check(Pull pull) {
        String type = pull.text("HEAD.TYPE");
        String name = "%-30s%s".formatted(pull.text("HEAD.NAME"), type);
        if (!pull.has("HEAD")) {
            ElementRules.lacksSection(pull, "HEAD");
        } else if (!name.equals(pull.object().key().name())) {
            pull.fails(
                    Codes.NAME_MISMATCH,
                    "HEAD.NAME",
                    pull.text("HEAD.NAME"),
                    "The file is named after " + pull.object().key().name() + " but describes " + name
                            + ". Correct one of the two names.");
        } else if (!pull.has(HEAD) && !Set.of("TR", "RF", "HT", "HS").contains(type)) {
            pull.refuses(
                    "HEAD.TYPE",
                    type,
                    "abapGit cannot create default values for an application of the type " + type + ".",
                    "Maintain the default values in SU22.");
        }
    }
}
