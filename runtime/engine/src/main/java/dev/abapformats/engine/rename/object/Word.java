package dev.abapformats.engine.rename.object;

import dev.abapformats.engine.references.symbol.NameSyntax;
import java.util.ArrayList;
import java.util.List;

/**
 * Something in a text that could be a name.
 *
 * @param name in upper case
 */
record Word(int offset, String name) {
    /** The words of a text. A slash may be a namespace's or a path's, so what stands between slashes counts both ways. */
    static List<Word> in(String text) {
        String upper = NameSyntax.upper(text);
        List<Word> words = new ArrayList<>();
        for (int at = 0; at < upper.length(); at++) {
            int end = withNumber(upper, at, plainEnd(upper, at));
            if (end > at) {
                words.add(new Word(at, upper.substring(at, end)));
                at = end - 1;
            } else if (upper.charAt(at) == '/') {
                int second = plainEnd(upper, at + 1);
                if (second > at + 1 && upper.startsWith("/", second)) {
                    words.add(new Word(at, upper.substring(at, withNumber(upper, at, plainEnd(upper, second + 1)))));
                }
            }
        }
        return words;
    }

    private static int plainEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '/' && NameSyntax.isNameCharacter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** A function group has includes whose names end in {@code $01} and so on. */
    private static int withNumber(String text, int start, int end) {
        boolean goesOn = end > start && text.startsWith("$", end) && plainEnd(text, end + 1) == end + "$01".length();
        return goesOn ? end + "$01".length() : end;
    }

    int end() {
        return offset + name.length();
    }

    /** Whether a selector stands before it, so that it names a component of something else. */
    boolean isComponentIn(String text) {
        boolean isSelected = text.startsWith("->", offset - 2)
                || text.startsWith("=>", offset - 2)
                || text.startsWith("~", offset - 1)
                || (text.startsWith("-", offset - 1) && offset > 1 && text.charAt(offset - 2) > ' ');
        return isSelected && !text.startsWith("~", end());
    }
}
