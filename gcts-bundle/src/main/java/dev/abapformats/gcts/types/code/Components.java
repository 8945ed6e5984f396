package dev.abapformats.gcts.types.code;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.common.DerivedRows;
import dev.abapformats.toolkit.abap.ClassDefinition;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.abap.Declaration;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The rows that repeat what the source of a class or interface declares. */
public final class Components implements Storage {
    private static final int INCLUDES = 0;
    private static final int IMPLEMENTS = 1;
    private static final int INHERITS = 2;

    @Override
    public String tables() {
        return "SEOCLASSDF SEOCLASSTX SEOCOMPOTX SEOSUBCOTX ~SEOCLASS ~SEOCOMPO ~SEOSUBCO ~SEOMETAREL"
                + " ~DDTYPES ~TRDIR ~SEOCOMPODF ~SEOSUBCODF ~SEOTYPEPLS";
    }

    @Override
    public void read(Input input) {
        Aliases.remember(input);
    }

    @Override
    public void write(Output output) {
        ClassOutline outline = output.writing().outline();
        ClassDefinition definition = ClassDefinition.of(output.writing().source(AbapObject.MAIN));
        DerivedRows.addType(output).set("STATE", "A");
        add(output, "SEOCLASS").set("CLSTYPE", isClass(output) ? 0 : 1);
        String superclass = outline.wordAfter("INHERITING", "FROM");
        if (!superclass.isEmpty()) {
            add(output, "SEOMETAREL").set("REFCLSNAME", superclass).set("RELTYPE", INHERITS);
        }
        for (String friend : new TreeSet<>(outline.friends())) {
            add(output, "SEOFRIENDS").set("REFCLSNAME", friend);
        }
        writeInterfaces(output, definition);
        ComponentRows rows = new ComponentRows(output);
        Set<String> names = new HashSet<>();
        for (Declaration declaration : definition.declarations()) {
            if (!names.add(declaration.name())) {
                continue;
            }
            if (declaration.component().isRedefinition()) {
                add(output, "SEOREDEF")
                        .set("REFCLSNAME", superclass)
                        .set("MTDNAME", declaration.name())
                        .set("MTDFINAL", declaration.head().indexOf("FINAL") > 1)
                        .set("EXPOSURE", ComponentRows.exposureOf(declaration));
            } else {
                rows.add(declaration);
            }
        }
        addEmptyTexts(output, "SEOCOMPO");
        addEmptyTexts(output, "SEOSUBCO");
    }

    @Override
    public Map<String, String> subjects() {
        return Map.of(
                "SEOCOMPO", "CMPNAME",
                "SEOCOMPODF", "CMPNAME",
                "SEOSUBCO", "CMPNAME",
                "SEOSUBCODF", "CMPNAME",
                "SEOIMPLREL", "CMPNAME",
                "SEOREDEF", "MTDNAME",
                "SEOMETAREL", "REFCLSNAME");
    }

    private static void writeInterfaces(Output output, ClassDefinition definition) {
        boolean isClass = isClass(output);
        int order = 0;
        for (Statement statement : definition.interfaces()) {
            add(output, "SEOMETAREL")
                    .set("REFCLSNAME", statement.word(1))
                    .set("RELTYPE", isClass ? IMPLEMENTS : INCLUDES)
                    .set("EXPOSURE", isClass ? 2 : 0)
                    .set("IMPFINAL", statement.indexOf("ALL", "METHODS", "FINAL") > 1)
                    .set("IMPABSTRCT", statement.indexOf("ALL", "METHODS", "ABSTRACT") > 1)
                    .set("PARTIALLYIMP", statement.indexOf("PARTIALLY", "IMPLEMENTED") > 1)
                    .set("EDITORDER", isClass ? ++order : 0);
        }
    }

    /** A system has a text in the original language for each row of a list, even if nobody wrote one. */
    private static void addEmptyTexts(Output output, String list) {
        String language = output.writing().language();
        Set<String> described = new HashSet<>();
        for (Row text : output.tables().rows(list + "TX")) {
            if (text.is("LANGU", language)) {
                described.add(identity(text));
            }
        }
        for (Row row : output.tables().rows(list)) {
            if (described.add(identity(row))) {
                output.tables().add(list + "TX").fillFrom(row).language("LANGU", language);
            }
        }
    }

    private static String identity(Row row) {
        return row.get("CMPNAME") + " " + row.get("SCONAME");
    }

    static boolean isClass(Output output) {
        return output.key().type().equals("CLAS");
    }

    static Row add(Output output, String table) {
        return output.tables().add(table).set("CLSNAME", output.name());
    }
}
