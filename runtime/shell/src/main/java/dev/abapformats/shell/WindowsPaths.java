package dev.abapformats.shell;

import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps Gogo, for which a backslash escapes the next character, from eating those of a Windows path. */
final class WindowsPaths {
    /** A text in single quotes, which Gogo leaves alone; one in double quotes; or a bare word. */
    private static final Pattern WORD = Pattern.compile("'[^']*+'?|\"[^\"]*+\"?|[^\\s'\"|&;<>(){}]++");

    /** What starts with a drive, a server or a dot, also as the value of an option. */
    private static final Pattern ANYWHERE =
            Pattern.compile("\"?(?:[\\w-]++=)?(?:[A-Za-z]:|\\.\\.?|\\\\(?=\\\\\\w+[\\w.-]*+\\\\))\\\\");

    /** On Windows, also a backslash between two names. */
    private static final Pattern ON_WINDOWS = Pattern.compile("[^\\\\]*[\\p{L}\\p{N}_.]\\\\[\\p{L}\\p{N}_.]");

    private WindowsPaths() {}

    static String protect(String statement) {
        return protect(statement, File.separatorChar == '\\');
    }

    static String protect(String statement, boolean isWindows) {
        return WORD.matcher(statement).replaceAll(match -> {
            String word = match.group();
            boolean isPath = !word.startsWith("'")
                    && (ANYWHERE.matcher(word).lookingAt()
                            || (isWindows && ON_WINDOWS.matcher(word).lookingAt()));
            // Someone who knows Gogo has doubled them already.
            boolean isEscaped = !word.replace("\\\\", "").contains("\\");
            return Matcher.quoteReplacement(isPath && !isEscaped ? word.replace("\\", "\\\\") : word);
        });
    }
}
