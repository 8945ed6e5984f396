package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashSet;
import java.util.Set;

/** abapGit installs a language only if the description has a row in it, even an empty one. */
public record DescribedLanguages(String descriptions, String texts, String column) implements XmlStep {
    @Override
    public void addTo(XmlType type, View section) {
        type.beforeWriting(output -> {
            Set<String> described = new HashSet<>();
            output.rows(descriptions).forEach(row -> described.add(row.language()));
            for (Row text : output.rows(texts)) {
                if (described.add(text.language())) {
                    output.writing()
                            .tables()
                            .add(descriptions)
                            .language(column, text.language())
                            .set("ARBGB", output.writing().name());
                }
            }
        });
    }
}
