package dev.abapformats.engine.references.symbol;

import java.util.regex.Pattern;

/** How the names of objects are spelled. */
public final class NameSyntax {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 40;

    /** The programs of a customer's function group or module pool. */
    private static final Pattern GENERATED_PROGRAM = Pattern.compile("(?:SAP[LM]|[LM])[ZY].*");

    private NameSyntax() {}

    public static boolean isNameCharacter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '/';
    }

    /** The offset behind the name that starts at an offset; the same offset if none does. */
    public static int end(String text, int start) {
        int end = start;
        while (end < text.length() && isNameCharacter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Upper case that keeps every offset, which that of Unicode does not. */
    public static String upper(String text) {
        char[] result = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 'a' && c <= 'z') {
                result = result == null ? text.toCharArray() : result;
                result[i] = (char) (c - 'a' + 'A');
            }
        }
        return result == null ? text : new String(result);
    }

    /** Whether a text could be an object's name, and is long enough for that to be more than chance. */
    public static boolean isPlausible(String text) {
        return text.length() >= SHORTEST
                && text.length() <= LONGEST
                && end(text, 0) == text.length()
                && (text.charAt(0) >= 'A' || !namespaceOf(text).isEmpty());
    }

    /** The namespace with its slashes, or empty. */
    public static String namespaceOf(String name) {
        int second = name.startsWith("/") ? name.indexOf('/', 2) : -1;
        return second < 0 || second == name.length() - 1 ? "" : name.substring(0, second + 1);
    }

    /** Whether a name in upper case starts with Z or Y, or has a namespace. */
    public static boolean mayBeCustomers(String name) {
        return startsWithZOrY(name, 0) || !namespaceOf(name).isEmpty();
    }

    /** Whether a symbol is in the range that SAP leaves to customers outside of namespaces. */
    public static boolean isInCustomerRange(Symbol symbol) {
        String name = symbol.name();
        return switch (symbol.kind().space()) {
            case "ENQU" -> name.startsWith("E") && isLockObject(name);
            case "PROG" ->
                startsWithZOrY(name, 0) || GENERATED_PROGRAM.matcher(name).matches();
            default -> startsWithZOrY(name, 0);
        };
    }

    /** Whether a name has the form of a customer's lock object. */
    public static boolean isLockObject(String name) {
        String namespace = namespaceOf(name);
        return name.startsWith("E", namespace.length()) && (!namespace.isEmpty() || startsWithZOrY(name, 1));
    }

    private static boolean startsWithZOrY(String name, int at) {
        return name.startsWith("Z", at) || name.startsWith("Y", at);
    }
}
