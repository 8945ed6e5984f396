package dev.abapformats.engine.references.scan;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.abap.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The references in the ABAP sources and the flow logic of one object, less those that its own declarations hide. */
public final class AbapReferences {
    private final AbapObject object;
    private final List<Reference> references = new ArrayList<>();
    private final AbapDeclarations declarations;

    /** In {@code TYPES zfoo TYPE zfoo}, the second name is the global one. */
    private final Set<Reference> unhidden = Collections.newSetFromMap(new IdentityHashMap<>());

    private AbapReferences(AbapObject object) {
        this.object = object;
        this.declarations = new AbapDeclarations(object.key());
    }

    /** Scans all sources of an object, and returns what they declare outside of procedures. */
    public static LocalNames scan(AbapObject object, Consumer<Reference> receiver) {
        AbapReferences scan = new AbapReferences(object);
        object.sources().forEach(scan::scanSource);
        LocalNames shared = scan.declarations.shared();
        for (Reference reference : scan.references) {
            if (reference.role() == Role.DEFINES
                    || !shared.hides(reference.symbol())
                    || scan.unhidden.contains(reference)) {
                receiver.accept(reference);
            }
        }
        return shared;
    }

    private void scanSource(String role, String source) {
        Found found = new Found(role, this::accept);
        declarations.startSource(parametersOf(role));
        AbapScanner scanner = new AbapScanner(source);
        Statement previous = null;
        for (Statement statement = scanner.next(); statement != null; statement = scanner.next()) {
            if (previous != null && hasForeignBody(previous)) {
                scanForeignCode(source, previous, statement.start(), found);
            }
            scanStatement(new Words(statement.tokens(), 0, found));
            previous = statement;
        }
    }

    private void accept(Reference reference) {
        if (reference.role() == Role.DEFINES || !declarations.inProcedure().hides(reference.symbol())) {
            references.add(reference);
        }
    }

    private void scanStatement(Words words) {
        int first = references.size();
        boolean isAssignment = words.at(1).equals("=") || words.at(1).equals("?=");
        if (!isAssignment) {
            declarations.scan(words);
            AbapSql.scan(words);
            AbapStatements.scan(words);
        }
        AbapExpressions.scan(words, declarations);
        for (Reference reference : references.subList(first, references.size())) {
            if (declarations.pending().hides(reference.symbol())
                    && !declarations.shared().hides(reference.symbol())) {
                unhidden.add(reference);
            }
        }
        declarations.endStatement();
    }

    private List<String> parametersOf(String role) {
        List<String> names = new ArrayList<>();
        if (role.startsWith(Sources.FUNCTION)) {
            for (Struct function : object.properties().list("functions")) {
                if (function.text("name").equals(role.substring(Sources.FUNCTION.length()))) {
                    for (String list : List.of("importing", "exporting", "changing", "tables")) {
                        function.list("signature." + list).forEach(parameter -> names.add(parameter.text("name")));
                    }
                }
            }
        }
        return names;
    }

    /** Whether SQLScript or native SQL follows a statement. */
    public static boolean hasForeignBody(Statement statement) {
        return statement.startsWith("EXEC", "SQL")
                || (statement.startsWith("METHOD") && statement.indexOf("BY", "DATABASE") > 0);
    }

    /** SQLScript may use only what its method lists. Of native SQL nothing is known, so its names are possible ones. */
    private static void scanForeignCode(String source, Statement head, int end, Found found) {
        Set<String> listed = new HashSet<>();
        int using = head.indexOf("USING");
        for (int i = using + 1; using > 0 && i < head.tokens().size(); i++) {
            listed.add(head.word(i).substring(0, NameSyntax.end(head.word(i), 0)));
        }
        for (int at = head.end(); at < end; at++) {
            int behind = NameSyntax.end(source, at);
            String name = NameSyntax.upper(source.substring(at, behind));
            if (listed.contains(name)) {
                found.add(
                        source.startsWith("=>", behind) ? SymbolKind.CLASS : SymbolKind.TABLE, Role.OPTIONAL, name, at);
            } else if (head.startsWith("EXEC") && NameSyntax.mayBeCustomers(name)) {
                found.addPossible(name, at);
            }
            at = behind;
        }
    }
}
