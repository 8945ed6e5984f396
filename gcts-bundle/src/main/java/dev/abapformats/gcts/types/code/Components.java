package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.dictionary.DerivedRows;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.abap.Component;
import dev.abapformats.toolkit.mapping.Row;

/** The rows that list what a class or interface declares. */
final class Components implements Storage {
    static final String TABLES =
            "SEOCLASSDF SEOCLASSTX SEOCOMPOTX SEOSUBCOTX ~SEOCLASS ~SEOCOMPO ~SEOSUBCO ~SEOMETAREL ~SEOFRIENDS"
                    + " ~DDTYPES ~TRDIR ~SEOCOMPODF ~SEOSUBCODF ~SEOIMPLREL ~SEOTYPEPLS";

    private static final int INCLUDES = 0;
    private static final int IMPLEMENTS = 1;
    private static final int INHERITS = 2;

    @Override
    public void write(Output output) {
        boolean isClass = output.key().type().equals("CLAS");
        ClassOutline outline = output.writing().outline();
        DerivedRows.addType(output).set("STATE", "A");
        add(output, "SEOCLASS").set("CLSTYPE", isClass ? 0 : 1);
        String superclass = outline.wordAfter("INHERITING", "FROM");
        if (!superclass.isEmpty()) {
            add(output, "SEOMETAREL").set("REFCLSNAME", superclass).set("RELTYPE", INHERITS);
        }
        int order = 0;
        for (String name : outline.interfaces()) {
            add(output, "SEOMETAREL")
                    .set("REFCLSNAME", name)
                    .set("RELTYPE", isClass ? IMPLEMENTS : INCLUDES)
                    .set("EXPOSURE", isClass ? 2 : 0)
                    .set("EDITORDER", isClass ? ++order : 0);
        }
        for (Component component : outline.components().values()) {
            if (!component.isRedefinition()) {
                write(output, component);
            }
        }
    }

    private static void write(Output output, Component component) {
        // An alias is of its target's kind. One that leads outside the repository counts as a method.
        Component meaning = ClassOutline.findInInterface(output.writing().context(), component.aliasFor())
                .orElse(component);
        int kind = switch (meaning.kind()) {
            case ATTRIBUTE -> 0;
            case METHOD, ALIAS -> 1;
            case EVENT -> 2;
            case TYPE -> 3;
        };
        boolean isConstructor =
                component.name().equals("CONSTRUCTOR") || component.name().equals("CLASS_CONSTRUCTOR");
        Row row = add(output, "SEOCOMPO")
                .set("CMPNAME", component.name())
                .set("CMPTYPE", kind)
                .set("MTDTYPE", isConstructor ? 2 : component.isHandler() ? 1 : 0);
        for (String name : component.parameters()) {
            add(output, "SEOSUBCO").fillFrom(row).set("SCONAME", name);
        }
        for (String name : component.exceptions()) {
            add(output, "SEOSUBCO").fillFrom(row).set("SCONAME", name).set("SCOTYPE", 1);
        }
    }

    private static Row add(Output output, String table) {
        return output.tables().add(table).set("CLSNAME", output.name());
    }
}
