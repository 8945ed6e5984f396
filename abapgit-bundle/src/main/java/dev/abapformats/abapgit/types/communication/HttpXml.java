package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;

/** The XML of an HTTP service. It has no language version: abapGit takes that of the handler class. */
public final class HttpXml implements XmlStep {
    private static final String HEAD = "UCONHTTPSERVHEAD";
    private static final String TEXTS = "UCONHTTPSERVTEXT";
    private static final String HANDLER = "UCONHTTPSERVHAND";
    private static final String CLOUD_ROW = "UCONSERVHANDLER";
    private static final String ROW_NAME = "rowName";

    @Override
    public void addTo(XmlType type, View section) {
        type.with(
                        View.structure("HTTPID", HEAD).scalar("ID"),
                        View.structure("HTTPTEXT", TEXTS).columns("*ID ~VERSION ~LANG SHORTTEXT"),
                        View.group("HTTPHDL").with(handler("item"), handler(CLOUD_ROW)),
                        View.extra("HTTPICFNODE", HEAD).columns("ICFNAME=ICF_NAME ICFPARGUID"))
                .language(TEXTS, "LANG")
                .afterReading(input -> input.hints()
                        .set(ROW_NAME, input.tables().first(HANDLER).get(ROW_NAME)));
    }

    /** The two editions of abapGit name the handler's row differently, and each reads both. */
    private static View handler(String rowName) {
        return View.structure(rowName, HANDLER)
                .columns("~ID ~VERSION ~SERVICEORDER:2 SERVICEHANDLER")
                .onRead((name, row) -> row.set(ROW_NAME, rowName).set("INHERITS_VERSION", true))
                .onlyIf(output -> rowName.equals(rowNameFor(output)));
    }

    private static String rowNameFor(Output output) {
        String earlier = output.hints().text(ROW_NAME);
        boolean isCloud = output.writing().tables().first(HEAD).has("ABAP_LANGUAGE_VERSION");
        return !earlier.isEmpty() ? earlier : isCloud ? CLOUD_ROW : "item";
    }
}
