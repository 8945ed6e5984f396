package dev.abapformats.abapgit.xml;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.List;
import java.util.Map;

/**
 * The rows of an object, about to become XML.
 *
 * @param mainLanguage the SAP key of the language whose texts go into the main sections
 * @param sources the sources that get files of their own, by role; a type may change them
 * @param hints the layout of the object's earlier files, where abapGit has had more than one
 */
public record Output(Writing writing, String mainLanguage, Map<String, String> sources, Struct hints) {
    /** A table's rows. */
    public List<Row> rows(String table) {
        return writing.tables().rows(table);
    }

    /** The two-letter code of the main language. */
    public String languageCode() {
        return Languages.codeOf(Languages.tagOfKey(mainLanguage)).orElse("");
    }

    /** Reports a finding if the object comes from another format. */
    public void reportIfNew(Diagnostic finding) {
        String origin = writing.object().remainder().format();
        if (!origin.isEmpty() && !origin.equals(AbapGit.FORMAT)) {
            writing.context().report(finding);
        }
    }

    /** Whether a row has no texts, or those of the main language. */
    public boolean isMain(Row row) {
        return row.language().isEmpty() || row.language().equals(mainLanguage);
    }
}
