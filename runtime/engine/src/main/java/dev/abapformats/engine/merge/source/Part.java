package dev.abapformats.engine.merge.source;

import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A piece of source that keeps its identity through edits. The parts of a source, written in order, are that source.
 *
 * @param kind what it is
 * @param name tells it from its siblings of that kind, in upper case
 * @param gap the empty lines above it
 * @param text its lines with the comments above them, unless it has parts
 * @param parts what it consists of
 */
record Part(Kind kind, String name, String gap, String text, List<Part> parts) {
    enum Kind {
        SOURCE("source"),
        DEFINITION("definition of"),
        IMPLEMENTATION("implementation of"),
        SECTION("section"),
        /** Declarations that share a keyword and a colon. Each link ends in a comma here, the last one too. */
        CHAIN("chain"),
        STRUCTURE("structure"),
        DECLARATION("declaration"),
        METHOD("method"),
        FORM("form"),
        MODULE("module"),
        /** Statements outside all of these, named by their number. */
        CODE("code"),
        HEAD("head"),
        END("end");

        private final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    static Part of(Kind kind, String name, List<Part> parts) {
        return new Part(kind, name, "", "", parts);
    }

    /** Identifies it among its siblings, and names it in a report. */
    String key() {
        return name.isEmpty() ? kind.word : kind.word + " " + name;
    }

    Map<String, Part> partsByKey() {
        Map<String, Part> byKey = new LinkedHashMap<>();
        parts.forEach(part -> byKey.put(part.key(), part));
        return byKey;
    }

    /** Whether two parts differ at most in the white space around their texts. */
    boolean isLike(Part other) {
        if (!text.strip().equals(other.text.strip()) || parts.size() != other.parts.size()) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).isLike(other.parts.get(i))) {
                return false;
            }
        }
        return true;
    }

    String write() {
        StringBuilder out = new StringBuilder(gap).append(text);
        for (Part part : parts) {
            String next = part.write();
            // An asterisk starts a comment only in the first column.
            out.append(next.startsWith("*") && !out.isEmpty() && out.charAt(out.length() - 1) != '\n' ? "\n" : "");
            out.append(next);
        }
        if (kind == Kind.CHAIN) {
            List<Statement> links = AbapScanner.statements(out.toString());
            if (links.isEmpty()) {
                return "";
            }
            out.setCharAt(links.get(links.size() - 1).end() - 1, '.');
        }
        return out.toString();
    }
}
