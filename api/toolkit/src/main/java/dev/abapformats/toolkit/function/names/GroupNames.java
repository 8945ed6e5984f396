package dev.abapformats.toolkit.function.names;

/** The names of a function group's programs. */
public final class GroupNames {
    /** The prefix of its main program. */
    public static final String MAIN = "SAPL";

    private GroupNames() {}

    /** A group's name with a prefix, which goes behind the namespace. */
    public static String prefixed(String group, String prefix) {
        int end = group.startsWith("/") ? group.indexOf('/', 1) + 1 : 0;
        return group.substring(0, end) + prefix + group.substring(end);
    }
}
