package dev.abapformats.gcts.types;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;

/** The object's row in TADIR, which holds its package and original language. */
final class Directory implements Storage {
    private static final String LOCAL_PACKAGE = "$TMP";

    @Override
    public void write(Output output) {
        Writing writing = output.writing();
        Row entry = output.tables()
                .add("TADIR")
                .set("OBJECT", output.key().type())
                .set("OBJ_NAME", output.name())
                .set("DEVCLASS", writing.object().packageName())
                .set("CPROJECT", " S")
                .set("MASTERLANG", writing.language());
        String root = writing.context().repository().rootPackage();
        if (output.isForeign() && !entry.has("DEVCLASS")) {
            entry.set("DEVCLASS", root.isEmpty() ? LOCAL_PACKAGE : root);
            writing.context()
                    .report(Diagnostic.info(
                                    Codes.ASSUMED, "Assumed for gcts: the package " + entry.get("DEVCLASS") + ".")
                            .because(Cause.of("package", "the package " + entry.get("DEVCLASS")))
                            .withRemedy("Give another with --package."));
        }
    }
}
