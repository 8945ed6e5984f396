package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Row;
import java.util.Locale;
import java.util.Set;

/** abapGit stores most CDS and RAP types as ADT describes them, with two-letter languages and ADT's links. */
final class AdtXml {
    static final String SOURCE = "/source/main";

    private static final Set<String> OF_SYSTEM = Set.of(
            "VERSION",
            "CREATED_AT",
            "CREATED_BY",
            "CHANGED_AT",
            "CHANGED_BY",
            "RESPONSIBLE",
            "PACKAGE_REF",
            "CONTAINER_REF",
            "MASTER_SYSTEM",
            "DT_UUID");

    private AdtXml() {}

    static void writeCommon(Output output, Row row) {
        String name = output.writing().name();
        row.set("OBJECT", name)
                .set(
                        "ISO",
                        Languages.codeOf(Languages.tagOfKey(output.mainLanguage()))
                                .orElse(""))
                .set("SOURCE_URI", "./" + inUri(name, "%2F") + SOURCE);
    }

    static String inUri(String name, String slash) {
        return name.toLowerCase(Locale.ROOT).replace("/", slash);
    }

    /** Whether an element tells of the system that the object was in. abapGit clears these, though not in every version. */
    static boolean isOfSystem(String element) {
        return OF_SYSTEM.contains(element);
    }
}
