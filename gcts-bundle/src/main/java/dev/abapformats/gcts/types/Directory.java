package dev.abapformats.gcts.types;

import dev.abapformats.toolkit.mapping.Writing;

/** The object's row in TADIR, which holds its package and original language. */
final class Directory implements Storage {
    private static final String LOCAL_PACKAGE = "$TMP";

    @Override
    public void write(Output output) {
        Writing writing = output.writing();
        output.tables()
                .add("TADIR")
                .set("OBJECT", output.key().type())
                .set("OBJ_NAME", output.name())
                .set("DEVCLASS", writing.object().packageName())
                .set("CPROJECT", " S")
                .set("MASTERLANG", writing.language());
        String root = writing.context().repository().rootPackage();
        output.assume("TADIR", "DEVCLASS", root.isEmpty() ? LOCAL_PACKAGE : root);
    }
}
