package dev.abapformats.toolkit.abap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A global class's source, cut where the system cuts it into includes. Joined in order, the pieces are the source.
 *
 * @param pieces the pieces, in order
 */
public record ClassSource(List<Piece> pieces) {

    private static final Pattern FRAME_STATEMENT =
            Pattern.compile("(?im)(?:^|\\G)[ \\t]*(ENDCLASS|CLASS\\s+\\S+\\s+IMPLEMENTATION)\\s*\\.");

    /** What a piece is. */
    public enum Role {
        /** From the top of the source to the end of the public section. */
        PUBLIC,
        /** The protected section. */
        PROTECTED,
        /** The private section. */
        PRIVATE,
        /** One method, with the comments that stand above it. */
        METHOD,
        /** What the system generates around the others: ENDCLASS, the implementation's header, and empty lines. */
        FRAME
    }

    /**
     * A piece of a class.
     *
     * @param role what it is
     * @param name a method's name in upper case; otherwise empty
     * @param text its text, with the line end of its last line
     */
    public record Piece(Role role, String name, String text) {}

    /** Copies the pieces. */
    public ClassSource {
        pieces = List.copyOf(pieces);
    }

    /** Cuts a source; empty unless it is one definition and at most one implementation, with no method twice. */
    public static Optional<ClassSource> split(String source) {
        return new ClassSplitter(source, new AbapScanner(source)::next).split();
    }

    /** Lays out sections and methods as the system does. Each text ends in a line end, or is empty. */
    public static ClassSource assemble(String className, Map<Role, String> sections, Map<String, String> methods) {
        List<Piece> pieces = new ArrayList<>();
        for (Role role : List.of(Role.PUBLIC, Role.PROTECTED, Role.PRIVATE)) {
            pieces.add(new Piece(role, "", sections.getOrDefault(role, "")));
        }
        pieces.add(new Piece(Role.FRAME, "", "ENDCLASS.\n\n\n\nCLASS " + className + " IMPLEMENTATION.\n"));
        for (Map.Entry<String, String> method : methods.entrySet()) {
            pieces.add(new Piece(Role.FRAME, "", "\n\n"));
            pieces.add(new Piece(Role.METHOD, method.getKey(), method.getValue()));
        }
        pieces.add(new Piece(Role.FRAME, "", "ENDCLASS.\n"));
        return new ClassSource(pieces);
    }

    /** The whole source. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            text.append(piece.text());
        }
        return text.toString();
    }

    /** All pieces of one role, joined. */
    public String text(Role role) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            text.append(piece.role() == role ? piece.text() : "");
        }
        return text.toString();
    }

    /** The methods' texts by name, in order. */
    public Map<String, String> methods() {
        Map<String, String> methods = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            if (piece.role() == Role.METHOD) {
                methods.put(piece.name(), piece.text());
            }
        }
        return methods;
    }

    /** What people wrote into the frame, usually comments. The system has no include for it. */
    public String frameNotes() {
        StringBuilder notes = new StringBuilder();
        for (String line :
                FRAME_STATEMENT.matcher(text(Role.FRAME)).replaceAll("").split("\n")) {
            notes.append(line.isBlank() ? "" : line.strip() + "\n");
        }
        return notes.toString();
    }
}
