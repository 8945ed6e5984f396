package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;

/** abapGit finds a MIME object's file by the extension among its parameters. */
public final class W3miPull implements PullRule {
    private static final String PARAMETERS = "PARAMS.WWWPARAMS";

    @Override
    public void check(Pull pull) {
        if (pull.has("DATA")) {
            return;
        }
        pull.rows(PARAMETERS).stream()
                .filter(row -> row.text("NAME").equals("fileextension"))
                .findFirst()
                .ifPresentOrElse(
                        row -> pull.needsFile(
                                W3miXml.suffixOf(row.text("VALUE")), PARAMETERS + ".VALUE", row.text("VALUE")),
                        () -> pull.refuses(
                                PARAMETERS,
                                "",
                                "abapGit needs the parameter fileextension.",
                                "Add a row with the name fileextension to PARAMS."));
    }
}
