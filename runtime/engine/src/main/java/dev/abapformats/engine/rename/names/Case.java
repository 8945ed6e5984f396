package dev.abapformats.engine.rename.names;

import dev.abapformats.engine.references.symbol.NameSyntax;

/** Spells a new name as the old one was spelled at its place. */
public final class Case {
    private Case() {}

    /** What both names start and end with keeps its case, and each new letter takes that of the one it replaces. */
    public static String like(String old, String name) {
        String upper = NameSyntax.upper(old);
        int shortest = Math.min(old.length(), name.length());
        int tail = 0;
        while (tail < shortest && upper.charAt(old.length() - 1 - tail) == name.charAt(name.length() - 1 - tail)) {
            tail++;
        }
        int head = 0;
        while (head < shortest - tail && upper.charAt(head) == name.charAt(head)) {
            head++;
        }
        String replaced = lettersOf(old.substring(head, old.length() - tail));
        String model = replaced.isEmpty() ? lettersOf(old).concat("A").substring(0, 1) : replaced;
        StringBuilder result = new StringBuilder(old.substring(0, head));
        int letters = 0;
        for (char c : name.substring(head, name.length() - tail).toCharArray()) {
            boolean isLower = Character.isLowerCase(model.charAt(Math.min(letters, model.length() - 1)));
            result.append(isLower ? Character.toLowerCase(c) : c);
            letters += Character.isLetter(c) ? 1 : 0;
        }
        return result.append(old, old.length() - tail, old.length()).toString();
    }

    private static String lettersOf(String text) {
        return text.chars()
                .filter(Character::isLetter)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
