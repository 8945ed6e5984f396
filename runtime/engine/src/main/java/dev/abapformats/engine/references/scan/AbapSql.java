package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.HashSet;
import java.util.Set;

/** Marks the tables in ABAP SQL, and the entities in EML. */
final class AbapSql {
    /** The second words with which {@code INSERT}, {@code MODIFY} and {@code DELETE} do not name a table. */
    private static final Set<String> NO_TABLES = Set.of(
            "TABLE",
            "LINES",
            "INITIAL",
            "ADJACENT",
            "REPORT",
            "TEXTPOOL",
            "DATASET",
            "DYNPRO",
            "SCREEN",
            "LINE",
            "CURRENT");

    private static final Set<String> NO_DATABASE = Set.of("MEMORY", "DATABASE", "SHARED");

    private static final Set<String> COMPARISONS =
            Set.of("=", "<>", "<", "<=", ">", ">=", "EQ", "NE", "LT", "LE", "GT", "GE");

    private AbapSql() {}

    static void scan(Words words) {
        switch (words.at(0)) {
            case "SELECT", "WITH" -> query(words);
            case "OPEN", "FIELD" -> {
                if (words.has("SELECT")) {
                    query(words);
                }
            }
            case "UPDATE" -> {
                words.mark(1, SymbolKind.TABLE, Role.USES);
                query(words);
            }
            case "INSERT", "MODIFY", "DELETE" -> {
                if (!entities(words)) {
                    change(words);
                }
            }
            case "READ", "COMMIT", "GET", "SET" -> entities(words);
            case "EXPORT", "IMPORT" -> cluster(words);
            default -> {}
        }
    }

    private static void change(Words words) {
        if (words.are(1, "FROM") && NO_DATABASE.contains(words.at(2))) {
            cluster(words);
        } else if (words.are(1, "FROM") || words.are(1, "INTO")) {
            words.mark(2, SymbolKind.TABLE, Role.USES);
            query(words);
        } else if (!NO_TABLES.contains(words.at(1)) && !words.has("INTO") && !words.has("INDEX")) {
            // The same words change an internal table, unless the statement has something that only SQL has.
            if (words.at(3).startsWith("@") || words.are(2, "FROM", "TABLE") || words.has("SELECT")) {
                words.mark(1, SymbolKind.TABLE, Role.USES);
                query(words);
            } else {
                AbapTypes.markStructure(words, 1);
            }
        }
    }

    /** Marks what follows {@code FROM} and {@code JOIN}, and tells tables from aliases and columns elsewhere. */
    private static void query(Words words) {
        Set<String> aliases = new HashSet<>();
        Set<String> tables = new HashSet<>(Set.of(words.name(words.are(1, "FROM") ? 2 : 1)));
        int first = words.behind("SELECT");
        for (int i = 1; i < words.size(); i++) {
            if (words.are(i - 1, "AS")) {
                aliases.add(words.name(i));
            } else if (words.are(i - 1, "JOIN")
                    || words.are(i - 1, "SOURCE")
                    || (i > first && words.are(i - 1, "FROM"))) {
                int at = i;
                while (words.are(at, "(")) {
                    at++;
                }
                if (!words.at(at).startsWith("HIERARCHY") && (!words.are(i - 1, "SOURCE") || words.has("HIERARCHY("))) {
                    words.mark(at, SymbolKind.TABLE, Role.USES);
                    tables.add(words.name(at));
                }
            }
        }
        for (int i = 1; i < words.size(); i++) {
            String name = words.name(i);
            if (words.at(i).startsWith("~", name.length())) {
                if (aliases.contains(name)) {
                    words.claim(i);
                } else if (tables.contains(name)) {
                    words.mark(i, SymbolKind.TABLE, Role.USES);
                }
            } else if (name.equals(words.at(i)) && !isTarget(words, i) && !mayBeConstant(words, i)) {
                words.claim(i);
            }
        }
    }

    private static boolean isTarget(Words words, int index) {
        return words.are(index - 1, "INTO") || words.are(index - 1, "OF") || words.are(index - 1, "FROM");
    }

    /** Behind a comparison, older SQL has a variable or a type group's constant without a mark. */
    private static boolean mayBeConstant(Words words, int index) {
        return COMPARISONS.contains(words.at(index - 1)) && words.at(index).contains("_");
    }

    private static void cluster(Words words) {
        int table = Math.min(
                words.behind("DATABASE"), Math.min(words.behind("SHARED", "BUFFER"), words.behind("SHARED", "MEMORY")));
        if (words.at(table).endsWith(")")) {
            words.mark(table, SymbolKind.TABLE, Role.USES);
        }
    }

    /** Whether this is a statement of EML. */
    private static boolean entities(Words words) {
        boolean isEml = words.size() > 2
                && switch (words.at(1)) {
                    case "ENTITIES", "AUGMENTING", "PERMISSIONS", "LOCKS" -> true;
                    case "ENTITY" -> !words.are(2, "FROM");
                    default -> false;
                };
        int root = words.are(1, "ENTITY") ? 0 : words.behind("OF");
        for (int i = 2; isEml && i < words.size(); i++) {
            if (i == root || words.are(i - 2, "RESPONSE", "OF")) {
                words.markBehavior(i, Role.USES);
            } else if (words.are(i - 1, "ENTITY") || words.are(i - 4, "ENTITY", "IN", "LOCAL", "MODE")) {
                boolean isSure = !words.has("OF") && NameSyntax.mayBeCustomers(words.at(i));
                words.markBehavior(i, isSure ? Role.USES : Role.OPTIONAL);
            }
        }
        return isEml;
    }
}
