package dev.abapformats.launcher.resident;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Tells the commands that go to the resident from those that run alone. */
final class Eligibility {

    /** The shell needs the real terminal, and the others change or manage what a resident is made of. */
    private static final List<String> ALONE = List.of("shell", "install", "uninstall", "resident");

    /** What Java puts for bytes that are no text in its encoding. Only a child of this process can inherit those. */
    private static final char UNDECODABLE = '\uFFFD';

    private Eligibility() {}

    static boolean isSwitchedOn(Map<String, String> variables) {
        String wish = variables.getOrDefault("ABAP_FORMATS_RESIDENT", "");
        if (wish.isEmpty()) {
            return !SocketFolder.IS_WINDOWS
                    && variables.getOrDefault("CI", "").isEmpty()
                    && !"off".equals(variables.get("ABAP_FORMATS_CACHE"));
        }
        if (!wish.equals("on") && !wish.equals("off")) {
            System.err.println(
                    "warning: ABAP_FORMATS_RESIDENT takes on or off. The command runs without the resident.");
        }
        return wish.equals("on");
    }

    /** Whether the command would do the same in another process. */
    static boolean canMove(List<String> arguments, Map<String, String> variables) throws IOException {
        // A log is asked for to see what happens in a whole run, its start included.
        if (!variables.getOrDefault("ABAP_FORMATS_LOG", "").isEmpty()
                || (!arguments.isEmpty() && ALONE.contains(arguments.getFirst()))) {
            return false;
        }
        for (String argument : arguments) {
            if (namesOwnStream(argument) || namesOwnStream(argument.substring(argument.indexOf('=') + 1))) {
                return false;
            }
        }
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            boolean isOurs = variable.getKey().startsWith("ABAP_FORMATS_");
            if (variable.getValue().indexOf(UNDECODABLE) >= 0 || (isOurs && namesOwnStream(variable.getValue()))) {
                return false;
            }
        }
        return Files.isSameFile(Path.of("."), Path.of("").toAbsolutePath());
    }

    /** Such as {@code /dev/stdout}, and what a shell puts for {@code <(...)}. */
    private static boolean namesOwnStream(String path) {
        return (path.startsWith("/dev/") && !path.startsWith("/dev/shm/")) || path.startsWith("/proc/");
    }
}
