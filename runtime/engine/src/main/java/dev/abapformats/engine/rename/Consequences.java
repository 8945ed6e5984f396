package dev.abapformats.engine.rename;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NameDeclarations;
import dev.abapformats.engine.rename.names.NameDeclarations.Line;
import dev.abapformats.engine.rename.names.NewNames;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a user has to know or do, in a system, because of the new names. */
record Consequences(ReferenceIndex index, NewNames names, List<NewName> table) {
    private static final String ONLINE_TEXTS = "SOTR";

    /** What an object's type declares, and what follows from its ids. */
    static List<Diagnostic> of(AbapObject old, AbapObject renamed) {
        NameDeclarations declared = NameDeclarations.of(old.key().type());
        boolean isRenamed = !old.key().equals(renamed.key());
        List<Diagnostic> found = new ArrayList<>();
        for (Line line : declared.lines()) {
            boolean applies = switch (line.verb()) {
                case "note", "warn" -> isRenamed;
                case "stale" -> !isRenamed && !old.properties().equals(renamed.properties());
                case "kept" -> !isRenamed;
                default -> false;
            };
            if (applies && line.holds(old.properties()::text)) {
                boolean isNote = line.verb().equals("note") || line.verb().equals("kept");
                String id =
                        (isNote ? "renamed-" : "old-name-") + declared.type().toLowerCase(Locale.ROOT);
                Diagnostic finding = isNote
                        ? Diagnostic.info(Codes.RENAMED, line.from(0))
                        : Diagnostic.warning(Codes.OLD_NAME, line.from(0));
                found.add(finding.because(id));
            }
        }
        if (isRenamed && hasOnlineTexts(old)) {
            found.add(Diagnostic.warning(
                            Codes.OLD_NAME,
                            "OTR texts keep their ids, so a renamed object and its original contest them in a system that has both.")
                    .because("old-name-sotr"));
        }
        return found;
    }

    /** They may be in the model, in content beyond it, or be the object itself. */
    private static boolean hasOnlineTexts(AbapObject object) {
        return object.key().type().equals(ONLINE_TEXTS)
                || Stream.of("onlineTexts", "textIds", "descriptionId")
                        .anyMatch(object.properties().members()::containsKey)
                || object.remainder().leftovers().stream()
                        .anyMatch(leftover -> leftover.path().contains(ONLINE_TEXTS));
    }

    /** What holds for the repository as a whole. */
    List<Diagnostic> all() {
        List<Diagnostic> found = new ArrayList<>();
        List<NewName> defined = table.stream().filter(name -> !name.isOutside()).toList();
        Set<String> namespaces = new TreeSet<>();
        defined.forEach(name -> namespaces.add(NameSyntax.namespaceOf(name.to())));
        defined.forEach(name -> namespaces.remove(NameSyntax.namespaceOf(name.from())));
        namespaces.remove("");
        for (String namespace : namespaces) {
            found.add(Diagnostic.info(
                            Codes.RENAMED,
                            "The namespace " + namespace + " must exist in a system, and be open for changes there.")
                    .because("renamed-namespace"));
        }
        List<String> saps = defined.stream()
                .filter(name -> isCustomers(name.kind(), name.from()) && !isCustomers(name.kind(), name.to()))
                .map(NewName::to)
                .toList();
        if (!saps.isEmpty()) {
            found.add(Diagnostic.warning(
                            Codes.RENAMED,
                            "A customer's system takes no new name that lacks Z, Y or a namespace: " + Link.listed(saps)
                                    + ".")
                    .because("renamed-range"));
        }
        List<ObjectKey> staying = index.keys().stream()
                .filter(key -> names.keyOf(key).equals(key)
                        && !PackageObjects.is(key)
                        && index.isRead(key)
                        && isCustomers(key.type(), key.name()))
                .toList();
        if (!staying.isEmpty() && !defined.isEmpty()) {
            found.add(Diagnostic.info(Codes.RENAMED, "These objects keep their names: " + Link.listed(staying) + ".")
                    .because("renamed-not-all"));
        }
        return found;
    }

    private static boolean isCustomers(String kind, String name) {
        return name.contains("/")
                || name.startsWith("$")
                || NameSyntax.isInCustomerRange(new Symbol(SymbolKind.of(kind), name));
    }
}
