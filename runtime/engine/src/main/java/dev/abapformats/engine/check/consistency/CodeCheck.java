package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.check.consistency.CodeSymbol.Kind;
import dev.abapformats.engine.check.consistency.CodeSymbols.Placed;
import dev.abapformats.engine.check.consistency.Inconsistency.Weight;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.abap.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Checks that the declarations of ABAP code fit each other. This is no syntax check. */
record CodeCheck(CodeSymbols code, Consumer<Inconsistency> found) {
    private static final int LONGEST_NAME = 30;
    private static final Set<String> BLOCKS =
            Set.of("IF", "CASE", "LOOP", "DO", "WHILE", "TRY", "METHOD", "FORM", "MODULE");
    private static final Map<String, String> BRANCHES =
            Map.of("ELSE", "IF", "ELSEIF", "IF", "WHEN", "CASE", "CATCH", "TRY", "CLEANUP", "TRY");

    /** What a system refuses. */
    void declarations() {
        names();
        emptyStructures();
        Map<String, List<CodeSymbol>> members = code.symbols().stream()
                .filter(symbol -> symbol.scope().isClassBody())
                .collect(Collectors.groupingBy(symbol -> symbol.scope().owner()));
        Set<String> defined = new HashSet<>();
        code.symbols().stream().filter(symbol -> symbol.kind() == Kind.TYPE).forEach(type -> defined.add(type.name()));
        code.symbols().stream()
                .filter(symbol -> symbol.kind() == Kind.CLASS_IMPLEMENTATION && defined.contains(symbol.name()))
                .forEach(owner -> methods(owner.name(), members.getOrDefault(owner.name(), List.of())));
    }

    /** What is only worth comparing with another version. */
    void hints(AbapObject object) {
        blocks();
        radioButtons();
        descriptions(object);
    }

    private void names() {
        Map<Object, CodeSymbol> seen = new HashMap<>();
        for (CodeSymbol symbol : code.symbols()) {
            CodeSymbol first = seen.putIfAbsent(symbol.identity(), symbol);
            if (first != null) {
                // A function group may hold an include that its main program leaves out.
                boolean isCertain = symbol.isCertain()
                        && first.isCertain()
                        && symbol.spot().role().equals(first.spot().role());
                String where = symbol.scope().procedure().isEmpty()
                        ? symbol.scope().owner()
                        : symbol.scope().procedure();
                report(
                        isCertain ? Weight.ERROR : Weight.HINT,
                        Codes.DUPLICATE,
                        symbol.spot(),
                        symbol.name() + " is declared twice" + (where.isEmpty() ? "" : " in " + where)
                                + ". Remove or rename one of them.");
            }
            if (symbol.name().length() > LONGEST_NAME && symbol.name().matches("[\\w/]+")) {
                report(
                        Weight.ERROR,
                        Codes.INVALID_VALUE,
                        symbol.spot(),
                        "The name " + symbol.name() + " has " + symbol.name().length() + " characters. Shorten it to "
                                + LONGEST_NAME + ".");
            }
        }
    }

    private void emptyStructures() {
        List<Placed> all = code.statements();
        for (int i = 1; i < all.size(); i++) {
            Placed begin = all.get(i - 1);
            if (begin.mayHaveComponents()
                    && Statements.nesting(begin.statement()) > 0
                    && Statements.nesting(all.get(i).statement()) < 0) {
                report(
                        Weight.ERROR,
                        Codes.INCONSISTENT,
                        begin.spot(),
                        Statements.nameIn(begin.statement()) + " has no component. Add one, or remove it.");
            }
        }
    }

    private void methods(String owner, List<CodeSymbol> members) {
        Map<String, CodeSymbol> waiting = new LinkedHashMap<>();
        Set<String> declared = new HashSet<>();
        for (CodeSymbol member : members) {
            if (member.kind() == Kind.MEMBER) {
                declared.add(member.name());
                if (member.statement().word(0).endsWith("METHODS")
                        && !member.statement().word(2).equals("ABSTRACT")) {
                    waiting.put(member.name(), member);
                }
            }
        }
        List<CodeSymbol> implemented = members.stream()
                .filter(member -> member.kind() == Kind.METHOD_IMPLEMENTATION)
                .toList();
        implemented.forEach(method -> waiting.remove(method.name()));
        // A redefinition may be declared by an inherited alias and implemented by its full name, or the reverse.
        boolean mayBeAlias = implemented.stream().anyMatch(method -> !declared.contains(method.name()))
                && waiting.values().stream()
                        .anyMatch(method -> method.statement().indexOf("REDEFINITION") > 0);
        Weight weight = code.isPartlyHidden(owner) || mayBeAlias ? Weight.HINT : Weight.ERROR;
        waiting.forEach((name, method) -> report(
                weight,
                Codes.INCONSISTENT,
                method.spot(),
                "The method " + name + " of " + owner + " is declared and not implemented. Implement or remove it."));
        Set<String> interfaces = members.stream()
                .filter(member -> member.kind() == Kind.INTERFACE)
                .map(CodeSymbol::name)
                .collect(Collectors.toSet());
        for (CodeSymbol method : implemented) {
            int tilde = method.name().indexOf('~');
            if (!declared.contains(method.name())
                    && (tilde < 0 || !interfaces.contains(method.name().substring(0, tilde)))) {
                // An interface may come with another one.
                report(
                        tilde < 0 ? weight : Weight.HINT,
                        Codes.INCONSISTENT,
                        method.spot(),
                        "The method " + method.name() + " of " + owner
                                + " is implemented and not declared. Declare or remove it.");
            }
        }
    }

    private void blocks() {
        Deque<Placed> open = new ArrayDeque<>();
        for (Placed next : code.statements()) {
            String word = next.keyword();
            boolean isEnd = word.startsWith("END") && BLOCKS.contains(word.substring("END".length()));
            String needed = isEnd ? word.substring("END".length()) : BRANCHES.get(word);
            if (BLOCKS.contains(word)) {
                open.push(next);
            } else if (needed != null
                    && (open.isEmpty() || !open.element().keyword().equals(needed))) {
                unpaired(open.isEmpty() || !isEnd ? next : open.element());
                // What was left open must not spoil all that follows.
                if (isEnd && open.stream().anyMatch(block -> block.keyword().equals(needed))) {
                    while (!open.pop().keyword().equals(needed)) {}
                }
            } else if (isEnd) {
                open.pop();
            }
        }
        open.forEach(this::unpaired);
    }

    private void unpaired(Placed statement) {
        report(
                Weight.HINT,
                Codes.INCONSISTENT,
                statement.spot(),
                "The statement " + statement.keyword() + " has no partner.");
    }

    private void radioButtons() {
        Set<String> withDefault = new HashSet<>();
        for (Placed placed : code.statements()) {
            Statement statement = placed.statement();
            String group = placed.keyword().equals("PARAMETERS") ? statement.wordAfter("RADIOBUTTON", "GROUP") : "";
            if (!group.isEmpty() && statement.indexOf("DEFAULT") > 0 && !withDefault.add(group)) {
                report(
                        Weight.HINT,
                        Codes.INCONSISTENT,
                        placed.spot(),
                        "The radio group " + group + " has two defaults.");
            }
        }
    }

    private void descriptions(AbapObject object) {
        Struct descriptions = object.properties().struct("descriptions");
        if (descriptions.isEmpty()) {
            return;
        }
        Set<String> declared = ClassOutline.of(object.sources().getOrDefault(AbapObject.MAIN, ""))
                .components()
                .keySet();
        for (String kind : descriptions.members().keySet()) {
            for (Struct described : descriptions.list(kind)) {
                String name = described.text("name");
                if (!declared.contains(name)) {
                    report(
                            Weight.HINT,
                            Codes.INCONSISTENT,
                            new Spot.InProperties(ModelPath.ROOT
                                    .member("descriptions")
                                    .member(kind)
                                    .item(name)),
                            "There is a description of " + name + ", which is not declared.");
                }
            }
        }
    }

    private void report(Weight weight, String kind, Spot spot, String message) {
        found.accept(new Inconsistency(weight, kind, spot, message));
    }
}
