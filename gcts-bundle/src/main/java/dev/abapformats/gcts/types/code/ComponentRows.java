package dev.abapformats.gcts.types.code;

import dev.abapformats.gcts.types.Output;
import dev.abapformats.toolkit.abap.Component;
import dev.abapformats.toolkit.abap.Component.Kind;
import dev.abapformats.toolkit.abap.Declaration;
import dev.abapformats.toolkit.abap.Declaration.Parameter;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.mapping.Row;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the rows of each component of one class or interface, in the order of its source. */
final class ComponentRows {
    /** In the order of their numbers in CMPTYPE. */
    static final List<Kind> KINDS = List.of(Kind.ATTRIBUTE, Kind.METHOD, Kind.EVENT, Kind.TYPE);

    private static final List<String> PARAMETER_KINDS = List.of("IMPORTING", "EXPORTING", "CHANGING", "RETURNING");

    private final Output output;
    private final Typings typings;
    private final Aliases aliases;
    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);

    ComponentRows(Output output) {
        this.output = output;
        this.typings = new Typings(output);
        this.aliases = new Aliases(output);
    }

    static int exposureOf(Declaration declaration) {
        return switch (declaration.section()) {
            case PRIVATE -> 0;
            case PROTECTED -> 1;
            default -> 2;
        };
    }

    void add(Declaration declaration) {
        Component component = declaration.component();
        Kind kind = declaration.kind();
        boolean isConstructor = Set.of("CONSTRUCTOR", "CLASS_CONSTRUCTOR").contains(declaration.name());
        Row entry = Components.add(output, "SEOCOMPO")
                .set("CMPNAME", declaration.name())
                .set("CMPTYPE", KINDS.indexOf(kind == Kind.ALIAS ? aliases.kindOf(component) : kind))
                .set("MTDTYPE", isConstructor ? 2 : component.isHandler() ? 1 : 0);
        Row row = Components.add(output, "SEOCOMPODF")
                .set("CMPNAME", declaration.name())
                .set("EXPOSURE", exposureOf(declaration))
                .set("EDITORDER", kind == Kind.ALIAS ? 0 : counts.merge(kind, 1, Integer::sum));
        switch (kind) {
            case ALIAS -> refer(row.set("ALIAS", true), component.aliasFor());
            case TYPE -> typings.describe(declaration, row);
            case ATTRIBUTE -> describeAttribute(declaration, row);
            case EVENT -> row.set("EVTDECLTYP", isStatic(declaration));
            case METHOD -> describeMethod(declaration, row);
        }
        addParameters(declaration, entry);
    }

    private void describeAttribute(Declaration declaration, Row row) {
        Statement last = declaration.statements().get(declaration.statements().size() - 1);
        typings.describe(declaration, row);
        row.set("ATTDECLTYP", last.startsWith("CONSTANTS") ? 2 : isStatic(declaration))
                .set("ATTRDONLY", declaration.head().indexOf("READ-ONLY") > 1 || last.indexOf("READ-ONLY") > 1);
        // The relation is to a class or interface, so a type that is part of one makes none.
        if (row.number("TYPTYPE") == Typings.REFERENCE
                && Components.isClass(output)
                && row.get("TYPE").matches("[\\w/]{1,30}")) {
            Components.add(output, "SEOIMPLREL")
                    .set("CMPNAME", declaration.name())
                    .set("REFCLSNAME", row.get("TYPE"));
        }
    }

    private static void describeMethod(Declaration declaration, Row row) {
        Statement head = declaration.head();
        // The additions that follow the name come before any parameter that could be named like one of them.
        String addition = head.word(2);
        row.set("MTDDECLTYP", isStatic(declaration))
                .set("MTDABSTRCT", addition.equals("ABSTRACT"))
                .set("MTDFINAL", addition.equals("FINAL"))
                .set("MTDOPTNL", addition.equals("DEFAULT") ? head.word(3).replaceAll("(?<=.).*", "") : "")
                .set(
                        "MTDNEWEXC",
                        declaration.parameters().stream()
                                .anyMatch(p -> p.section().equals("RAISING")));
        int event = head.indexOf("FOR", "EVENT");
        if (event > 1) {
            row.set("REFCMPNAME", head.word(event + 2)).set("REFCLSNAME", head.word(event + 4));
            if (row.get("REFCMPNAME").contains("~")) {
                String[] names = row.get("REFCMPNAME").split("~", 2);
                row.set("REFINTNAME", names[0]).set("REFCMPNAME", names[1]);
            }
        }
    }

    private void addParameters(Declaration declaration, Row entry) {
        String preferred =
                declaration.head().wordAfter("PREFERRED", "PARAMETER").replace("!", "");
        Set<String> names = new HashSet<>();
        int parameters = 0;
        int exceptions = 0;
        for (Parameter parameter : declaration.parameters()) {
            if (!names.add(parameter.name())) {
                continue;
            }
            Row listed = Components.add(output, "SEOSUBCO").fillFrom(entry).set("SCONAME", parameter.name());
            Row row = Components.add(output, "SEOSUBCODF").fillFrom(listed);
            if (parameter.isException()) {
                listed.set("SCOTYPE", 1);
                row.set("EDITORDER", ++exceptions)
                        .set("IS_RESUMABLE", parameter.wrapper().equals("RESUMABLE"));
                continue;
            }
            boolean isByValue =
                    parameter.wrapper().equals("VALUE") || parameter.typing().isEmpty();
            Typings.describe(parameter.typing(), row)
                    .set("EDITORDER", ++parameters)
                    .set("PARDECLTYP", PARAMETER_KINDS.indexOf(parameter.section()))
                    .set("PARPASSTYP", isByValue ? 0 : 1)
                    .set("PARVALUE", Typings.value(parameter.defaultValue()))
                    .set("PAROPTIONL", parameter.isOptional())
                    .set("PARPREFERD", parameter.name().equals(preferred));
        }
    }

    private static void refer(Row row, String qualifiedName) {
        int tilde = qualifiedName.indexOf('~');
        row.set("REFCLSNAME", qualifiedName.substring(0, Math.max(tilde, 0)))
                .set("REFCMPNAME", qualifiedName.substring(tilde + 1));
    }

    private static int isStatic(Declaration declaration) {
        return declaration.head().word(0).startsWith("CLASS-") ? 1 : 0;
    }
}
