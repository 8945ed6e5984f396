package dev.abapformats.api.support;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns patterns with wildcards into regular expressions. */
public final class Glob {
    private Glob() {}

    /** For a pattern in which {@code *} stands for any text, and every other character for itself. */
    public static String regex(String pattern) {
        return Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    }

    /** For a pattern of a file's name, in which {@code ?} also stands for any one character. */
    public static String fileNameRegex(String pattern) {
        return Stream.of(pattern.split("\\?", -1)).map(Glob::regex).collect(Collectors.joining("."));
    }
}
