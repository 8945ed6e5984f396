package dev.abapformats.engine.references.scan;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.toolkit.abap.CdsLexer;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The references in a source of the CDS family: data and service definitions, access controls, metadata extensions. */
public final class CdsReferences {
    private static final Set<String> BEFORE_TARGET =
            Set.of("OF", "TO", "PARENT", "COMPOSITION", "CHILD", "MANY", "ONE", "EXACT");
    private static final Set<String> DEFINED = Set.of(
            "VIEW", "ENTITY", "TABLE", "FUNCTION", "HIERARCHY", "ABSTRACT", "CUSTOM", "ROOT", "TRANSIENT", "EXTERNAL");

    private final ObjectKey owner;
    private final Words words;
    private final Set<String> sources = new HashSet<>();
    private final Set<String> aliases = new HashSet<>();
    private boolean hasName;

    private CdsReferences(ObjectKey owner, Words words) {
        this.owner = owner;
        this.words = words;
    }

    /** Scans one source of an object. */
    public static void scan(ObjectKey owner, String role, String source, Consumer<Reference> receiver) {
        Words words = new Words(CdsLexer.tokens(source), 0, new Found(role, receiver));
        if (owner.type().equals("BDEF")) {
            BehaviorReferences.scan(words);
        } else {
            new CdsReferences(owner, words).scan();
        }
        for (int i = 0; i < words.size(); i++) {
            if (words.isLiteral(i)) {
                words.found().addPossible(words.literal(i), words.offset(i) + 1);
            }
        }
    }

    private void scan() {
        for (int i = 0; i < words.size(); i++) {
            if (words.are(i, "@")) {
                i = annotation(i + 1) - 1;
            } else if (!words.are(i - 1, ".") && !words.are(i + 1, ".")) {
                if (hasName) {
                    keyword(i);
                } else {
                    i = heading(i);
                }
            }
        }
        sources.removeAll(aliases);
        for (int i = 0; i < words.size(); i++) {
            if (words.are(i + 1, ".") && !words.are(i - 1, ".") && sources.contains(words.at(i))) {
                words.mark(i, SymbolKind.TABLE, Role.USES);
            }
        }
    }

    /** Marks what the source defines or extends, and returns the index of that name. */
    private int heading(int start) {
        hasName = true;
        int at = words.are(start, "DEFINE") || words.are(start, "EXTEND") || words.are(start, "ANNOTATE")
                ? start + 1
                : start;
        boolean isExtension = at > start && !words.are(start, "DEFINE");
        if (words.are(at, "SERVICE")
                || words.are(at, "ROLE")
                || words.are(at, "TYPE")
                || words.are(at, "ACCESSPOLICY")) {
            words.mark(++at, SymbolKind.of(owner.type()), isExtension ? Role.EXTENDS : Role.DEFINES);
            return at;
        }
        while (DEFINED.contains(words.at(at))) {
            at++;
        }
        if (isExtension) {
            source(at, SymbolKind.ENTITY, Role.EXTENDS);
            if (words.are(at + 1, "WITH") && owner.type().equals("DDLS")) {
                words.mark(at + 2, SymbolKind.ENTITY, Role.DEFINES);
            }
        } else if (owner.type().equals("DDLS")) {
            source(at, SymbolKind.ENTITY, Role.DEFINES);
        }
        return at;
    }

    private void keyword(int index) {
        switch (words.at(index)) {
            case "FROM", "JOIN" -> {
                if (words.are(index + 1, "ENTITY")) {
                    words.mark(index + 2, SymbolKind.ENTITY, Role.USES);
                } else if (owner.type().equals("DDLS")) {
                    source(behindAll(index + 1, Set.of("(")), SymbolKind.TABLE, Role.USES);
                }
            }
            case "SOURCE" -> {
                if (words.are(index - 2, "HIERARCHY", "(")) {
                    source(index + 1, SymbolKind.TABLE, Role.USES);
                }
            }
            case "ON" -> {
                if (words.are(index - 1, "PROJECTION")) {
                    source(index + 1, SymbolKind.ENTITY, Role.USES);
                } else if (words.are(index - 2, "GRANT", "SELECT")) {
                    source(index + 1, SymbolKind.ENTITY, Role.EXTENDS);
                }
            }
            case "ASSOCIATION", "COMPOSITION", "REDIRECTED" -> association(index);
            case "AS" -> castOrAlias(index + 1);
            case ":" -> typing(index + 1);
            case "METHOD" -> {
                if (words.are(index - 1, "BY")) {
                    words.mark(index + 1, SymbolKind.CLASS, Role.USES);
                }
            }
            case "EXPOSE" -> words.mark(index + 1, SymbolKind.ENTITY, Role.USES);
            case "INHERIT" -> words.mark(index + 1, SymbolKind.of("DCLS"), Role.USES);
            case "PFCG_AUTH" -> authorization(index + 2);
            default -> {}
        }
    }

    private void source(int index, SymbolKind kind, Role role) {
        words.mark(index, kind, role);
        sources.add(words.at(index));
    }

    private void association(int index) {
        int at = index + 1;
        if (words.are(at, "[")) {
            while (at < words.size() && !words.are(at - 1, "]")) {
                at++;
            }
        }
        // A hierarchy names an association that is declared elsewhere.
        if (BEFORE_TARGET.contains(words.at(at)) && !words.are(index - 1, "PARENT")) {
            source(behindAll(at, BEFORE_TARGET), SymbolKind.TABLE, Role.USES);
        }
    }

    private void castOrAlias(int index) {
        if (!words.are(index + 1, ".") && isInCast(index)) {
            words.mark(index, SymbolKind.TYPE, Role.USES);
        } else {
            aliases.add(words.at(index));
        }
    }

    private boolean isInCast(int index) {
        if (!words.are(index + 1, ")") && !words.are(index + 1, "PRESERVING")) {
            return false;
        }
        int depth = 0;
        for (int at = index; at > 0; at--) {
            depth += words.are(at, ")") ? 1 : words.are(at, "(") ? -1 : 0;
            if (depth < 0) {
                return words.are(at - 1, "CAST");
            }
        }
        return false;
    }

    /** A colon stands between an element and its type, but also before a parameter, and behind one that is set. */
    private void typing(int index) {
        boolean isDeclared = NameSyntax.end(words.at(index - 2), 0) > 0
                && !owner.type().equals("DCLS")
                && isOutsideOfBrackets(index)
                && !words.are(index + 1, ".")
                && Set.of(",", ";", "}", "AS", "RETURNS", "{", "", "NOT", "ENUM", "@")
                        .contains(words.at(index + 1))
                && !Set.of("THEN", "ELSE", "WHEN", "AND", "BETWEEN", "LOCALIZED")
                        .contains(words.at(index - 2));
        if (isDeclared && !words.are(index, "LOCALIZED")) {
            words.mark(index, SymbolKind.TYPE, Role.USES);
        }
    }

    private boolean isOutsideOfBrackets(int index) {
        int depth = 0;
        for (int at = index; at >= 0 && !words.are(at, ";") && depth >= 0; at--) {
            String word = words.at(at);
            depth += word.equals(")") || word.equals("]") ? 1 : word.equals("(") || word.equals("[") ? -1 : 0;
        }
        return depth >= 0;
    }

    private void authorization(int index) {
        words.mark(index, SymbolKind.of("SUSO"), Role.USES);
        for (int at = index + 1; at < words.size() && !words.are(at, ")"); at++) {
            if (words.are(at - 1, ",")) {
                words.mark(at, SymbolKind.of("AUTH"), Role.USES);
            }
        }
    }

    /** Marks the objects that an annotation names, and returns the index behind it. */
    private int annotation(int start) {
        int depth = 0;
        for (int at = start; at < words.size(); at++) {
            String word = words.at(at);
            if (words.isLiteral(at)) {
                annotationValue(at);
            }
            depth += word.length() != 1 ? 0 : "{[(".contains(word) ? 1 : "}])".contains(word) ? -1 : 0;
            boolean goesOn = (word.length() == 1 && ".:#-<".contains(word))
                    || (words.at(at + 1).length() == 1 && ".:(".contains(words.at(at + 1)));
            if (depth <= 0 && !goesOn) {
                return at + 1;
            }
        }
        return words.size();
    }

    private void annotationValue(int index) {
        String value = words.literal(index);
        String member = words.at(index - 2);
        if (value.startsWith("ABAP:")) {
            int prefix = "ABAP:".length();
            String name = value.substring(prefix, NameSyntax.end(value, prefix));
            words.found().add(SymbolKind.CLASS, Role.USES, name, words.offset(index) + 1 + prefix);
        } else if (member.equals("SQLVIEWNAME") || member.equals("SQLVIEWAPPENDNAME")) {
            words.markLiteral(index, SymbolKind.TABLE, Role.DEFINES);
        } else if (member.equals("NAME") && isMemberOfEntity(index - 2)) {
            words.markLiteral(index, SymbolKind.TABLE, Role.USES);
        }
    }

    /** Whether a member stands in the record that names a value help. */
    private boolean isMemberOfEntity(int index) {
        int at = index;
        while (at > 0 && words.are(at - 1, ",") && words.isLiteral(at - 2)) {
            at -= 4;
        }
        return words.are(at - 2, "ENTITY", ".") || words.are(at - 3, "ENTITY", ":", "{");
    }

    private int behindAll(int start, Set<String> skipped) {
        int at = start;
        while (skipped.contains(words.at(at))) {
            at++;
        }
        return at;
    }
}
