package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Row;

/** Names a business catalog's language. */
public final class Sia1Xml implements XmlStep {

    @Override
    public void addTo(XmlType type, View section) {
        section.onWrite(Sia1Xml::nameLanguage);
    }

    /** Most catalogs name no language, and are in the repository's. */
    private static void nameLanguage(Output output, Row row) {
        String usual = output.writing().context().repository().originalLanguage();
        row.set("ISO", Languages.tagOfKey(output.mainLanguage()).equals(usual) ? "" : output.languageCode());
    }
}
