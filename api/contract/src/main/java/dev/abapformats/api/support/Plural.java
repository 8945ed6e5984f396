package dev.abapformats.api.support;

/** Numbers of things, in English. */
public final class Plural {
    private Plural() {}

    /** "1 object", "2 objects". */
    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    /** The same for words that do not just take an s: "1 entry is", "2 entries are". */
    public static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
