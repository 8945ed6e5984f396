package dev.abapformats.engine.rename.object;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.rename.names.Case;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The names that are replaced in one text. The first edit of a place has it. */
final class Edits {
    /** The programs of a class, and most keys that start with a name, fill it up to this width. */
    static final int FILLED_WIDTH = 30;

    private static final Pattern CLASS_INCLUDE =
            Pattern.compile("(?:C[A-Z]|I[PU]|BD|E|CC(?:AU|DEF|IMP|MAC)|CM\\w{3})\\b");

    private final String text;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
    private final BitSet edited = new BitSet();
    private final BitSet kept = new BitSet();

    private record Edit(int end, String replacement) {}

    Edits(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    /** Gives the name at a place its new one, in the old one's case. The {@code =} that fill it up keep their end. */
    void rename(int offset, String old, String name) {
        replace(offset, old.length(), Case.like(text.substring(offset, offset + old.length()), name), old, name, false);
    }

    /** The same in a key, where blanks may fill it up too. */
    void renameInKey(int offset, String old, String name) {
        replace(offset, old.length(), Case.like(text.substring(offset, offset + old.length()), name), old, name, true);
    }

    /** Replaces some spelling of a name with one of its new name. */
    void replace(int offset, int length, String spelling, String old, String name, boolean isKey) {
        int end = offset + length;
        int behind = end;
        char filler = text.startsWith("=", end) ? '=' : ' ';
        while (behind < text.length() && text.charAt(behind) == filler) {
            behind++;
        }
        int width = old.length() + behind - end;
        boolean isOfClass = width == FILLED_WIDTH
                && (filler == '=' ? NameSyntax.end(text, behind) > behind : behind == end && isSuffixAt(text, end));
        boolean isInKey = isKey
                && filler == ' '
                && width >= FILLED_WIDTH
                && behind < text.length()
                && NameSyntax.isNameCharacter(text.charAt(behind));
        if (isOfClass || isInKey) {
            String fill = (isOfClass ? "=" : " ").repeat(Math.max(0, width - name.length()));
            put(offset, behind, spelling + fill);
        } else {
            put(offset, end, spelling);
        }
    }

    /** Whether what stands at a place makes of an object's name that of one of its generated programs. */
    static boolean isSuffixAt(String text, int offset) {
        return CLASS_INCLUDE.matcher(text).region(offset, text.length()).lookingAt();
    }

    void put(int offset, int end, String replacement) {
        int taken = edited.nextSetBit(offset);
        if (taken < 0 || taken >= end) {
            edits.put(offset, new Edit(end, replacement));
            edited.set(offset, end);
        }
    }

    /** Says that the name at a place is known to mean something that keeps it. */
    void settle(int offset, String name) {
        kept.set(offset, offset + name.length());
    }

    /** Whether the end of a word is part of a name that was replaced or is known to stay. */
    boolean isSettled(Word word) {
        return edited.get(word.end() - 1) || kept.get(word.end() - 1);
    }

    String result() {
        if (edits.isEmpty()) {
            return text;
        }
        StringBuilder result = new StringBuilder(text.length());
        int at = 0;
        for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
            result.append(text, at, edit.getKey()).append(edit.getValue().replacement());
            at = edit.getValue().end();
        }
        return result.append(text, at, text.length()).toString();
    }
}
