package dev.abapformats.gcts.types.code;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.abap.Component;
import dev.abapformats.toolkit.abap.Component.Kind;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the kind of component that an alias stands for, which its own statement does not tell. */
final class Aliases {
    private static final String HINT = "aliases";

    /** Interfaces that alias each other's components would never end. */
    private static final int LONGEST_CHAIN = 10;

    private final Output output;
    private @Nullable Map<String, Kind> uses;

    Aliases(Output output) {
        this.output = output;
    }

    /** The system knew each kind, also where the interface is not in the repository. */
    static void remember(Input input) {
        Map<String, Integer> kinds = new HashMap<>();
        input.tables().rows("SEOCOMPO").forEach(row -> kinds.put(row.get("CMPNAME"), row.number("CMPTYPE")));
        Map<String, Value> byTarget = new TreeMap<>();
        for (Row row : input.tables().rows("SEOCOMPODF")) {
            int kind = kinds.getOrDefault(row.get("CMPNAME"), -1);
            if (row.has("ALIAS") && kind >= 0 && kind < ComponentRows.KINDS.size()) {
                byTarget.put(row.get("REFCLSNAME") + "~" + row.get("REFCMPNAME"), Decimal.of(kind));
            }
        }
        input.hints().set(HINT, Struct.of(byTarget));
    }

    Kind kindOf(Component alias) {
        Component meaning = alias;
        for (int i = 0; i < LONGEST_CHAIN && meaning.kind() == Kind.ALIAS; i++) {
            meaning = ClassOutline.findInInterface(output.writing().context(), meaning.aliasFor())
                    .orElse(meaning);
        }
        if (meaning.kind() != Kind.ALIAS) {
            return meaning.kind();
        }
        if (output.hints().struct(HINT).members().get(alias.aliasFor()) instanceof Decimal known) {
            return ComponentRows.KINDS.get(known.value().intValue());
        }
        Kind used = uses().getOrDefault(alias.name(), uses().get(alias.aliasFor()));
        if (used != null) {
            return used;
        }
        Kind guess = guess(alias);
        output.writing()
                .context()
                .report(Diagnostic.info(
                                Codes.ASSUMED,
                                "An alias for a component outside the repository was taken to be "
                                        + (guess == Kind.METHOD ? "a method." : "an attribute."))
                        .because("kind-of-alias")
                        .at(alias.name()));
        return guess;
    }

    /** A class implements each method of its own interfaces, so what it does not implement is rarely one. */
    private Kind guess(Component alias) {
        ClassOutline outline = output.writing().outline();
        boolean isComplete = Components.isClass(output)
                && !outline.has("ABSTRACT")
                && outline.interfaces().stream()
                        .anyMatch(name -> alias.aliasFor().startsWith(name + "~"));
        return isComplete ? Kind.ATTRIBUTE : Kind.METHOD;
    }

    /** The names whose kind shows in how the source uses them. */
    private Map<String, Kind> uses() {
        if (uses == null) {
            uses = new HashMap<>();
            for (Statement statement : AbapScanner.statements(output.writing().source(AbapObject.MAIN))) {
                for (int i = 1; i < statement.tokens().size(); i++) {
                    String before = statement.word(i - 1);
                    if (before.equals("METHOD")) {
                        uses.put(statement.word(i), Kind.METHOD);
                    } else if (before.equals("EVENT")) {
                        uses.put(statement.word(i), Kind.EVENT);
                    } else if (before.equals("TYPE")) {
                        uses.putIfAbsent(statement.word(i), Kind.TYPE);
                    }
                }
            }
        }
        return uses;
    }
}
