package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.List;

/** What the types share that only SAP's cloud edition of abapGit has: one section, as ADT describes the object. */
public final class CloudXml {
    /** ADT's name for the language version, which the table's own column repeats. */
    public static final String VERSION = " ~ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION ";

    private CloudXml() {}

    /** A type with this section. Whoever converts into it learns which abapGit can import it. */
    public static XmlType of(View section) {
        String message = "Only SAP's cloud edition of abapGit imports this type; the open-source one skips it.";
        return XmlType.of(section)
                .beforeWriting(output -> reportIfNew(output, Diagnostic.warning(Codes.IMPORT_REFUSED, message)));
    }

    /** Reports a finding if the object comes from another format. */
    public static void reportIfNew(Output output, Diagnostic finding) {
        String origin = output.writing().object().remainder().format();
        if (!origin.isEmpty() && !origin.equals(AbapGit.FORMAT)) {
            output.writing().context().report(finding);
        }
    }

    /** A type whose section has the columns of its first table, and then further elements. */
    public static XmlType of(String code, String further) {
        return of(section(code).columns(further));
    }

    /** A section with the columns of a type's first table. A second table holds the description. */
    public static View section(String code) {
        List<TableDefinition> tables = ObjectTypes.of(code).orElseThrow().tables();
        View section = View.structure(code, tables.get(0).name()).columns(PlainXml.elementsOf(tables.get(0)));
        return tables.size() > 1 ? section.join(tables.get(1).name()) : section;
    }

    /** A list with the columns of one of a type's tables. */
    public static View rows(String name, String code, String table) {
        return PlainXml.rows(name, "item", PlainXml.tableOf(ObjectTypes.of(code).orElseThrow(), table));
    }

    /** The description of another object of the repository, or empty. */
    public static String descriptionOf(Output output, String type, String name) {
        return output.writing().find(type, name).orElse(Struct.EMPTY).text("header.description");
    }

    /** What ADT calls a type of service in English; empty for one that no real file shows. */
    public static String serviceTypeText(String type) {
        return switch (type) {
            case "IWSV", "IWSG" -> "OData V2";
            case "G4BA" -> "OData V4";
            case "HTTP", "REST" -> "HTTP Service";
            case "SPRX" -> "SOAP";
            case "DESD" -> "Outbound SQL Access";
            default -> "";
        };
    }

    /** The two-letter code of the language of the main texts. */
    public static String languageCode(Output output) {
        return Languages.codeOf(Languages.tagOfKey(output.mainLanguage())).orElse("");
    }
}
