package dev.abapformats.itests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;

/**
 * The commands in a page's {@code console} blocks, each with the output that the page shows for it.
 *
 * @param showsStatus whether a command that does not end with 0 prints a last line such as {@code [status 1]}
 */
public record Transcript(List<Step> steps, boolean showsStatus) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```$");
    private static final String END = "-- end of step --";

    public record Step(String command, String shown) {
        /** A line of three dots stands for any lines, but never for the status. */
        boolean agreesWith(String printed) {
            String pattern = shown.lines()
                    .map(line -> line.equals("...") ? "(?:(?!\\[status ).*\\n)*?" : Pattern.quote(line) + "\\n")
                    .collect(Collectors.joining());
            return printed.matches(pattern);
        }
    }

    /** A block that names an address needs an outside host, and is left out. */
    public static Transcript of(String page) {
        return new Transcript(
                BLOCK.matcher(page)
                        .results()
                        .map(block -> stepsOf(block.group(1)))
                        .filter(steps ->
                                steps.stream().noneMatch(step -> step.command().contains("://")))
                        .flatMap(List::stream)
                        .toList(),
                false);
    }

    public Transcript showingStatus() {
        return new Transcript(steps, true);
    }

    /**
     * Runs the commands in a folder, and fails for each whose output is not the page's.
     *
     * @param path the PATH, which has an {@code abap-formats}
     * @param variables others to set
     */
    public void check(Object page, Path work, String path, Map<String, String> variables) throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "The commands use GNU's tools");
        Path settings =
                Files.writeString(work.resolveSibling("gitconfig"), "[user]\nname = test\nemail = test@example.com\n");
        Cli shell = Cli.in(work)
                .withScript(Path.of("/bin/sh"))
                .with(variables)
                .with("PATH", path)
                .with("GIT_CONFIG_GLOBAL", settings)
                .with("GIT_CONFIG_NOSYSTEM", 1)
                .with("LC_ALL", "C.UTF-8");
        assumeTrue(
                !script().matches("(?s).*\\bgit .*")
                        || shell.run("-c", "command -v git").status() == 0,
                "Git is not installed");

        String printed = shell.run(Files.writeString(work.resolveSibling("page.sh"), script()))
                .out()
                .replace(work.toRealPath().toString(), "/home/me");

        String[] outputs = printed.split(END + "\n", -1);
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                if (!step.agreesWith(outputs[i])) {
                    softly.assertThat(outputs[i])
                            .as("%s: %s", page, step.command())
                            .isEqualTo(step.shown());
                }
            }
        });
    }

    /** One shell runs them all, so that {@code cd} lasts. */
    private String script() {
        String status = showsStatus ? "s=$?; [ $s = 0 ] || echo \"[status $s]\"\n" : "";
        return steps.stream()
                .map(step -> step.command() + "\n" + status + "echo '" + END + "'\n")
                .collect(Collectors.joining("", "exec 2>&1 </dev/null\n", ""));
    }

    private static List<Step> stepsOf(String block) {
        return Stream.of(block.split("(?m)^\\$ "))
                .skip(1)
                .map(Transcript::stepOf)
                .toList();
    }

    /** A command is one line, or ends with the last line of its here-document. */
    private static Step stepOf(String text) {
        int end = text.indexOf('\n');
        if (text.substring(0, end).endsWith("<<'END'")) {
            end = text.indexOf("\nEND\n") + "\nEND".length();
        }
        return new Step(text.substring(0, end), text.substring(end + 1));
    }
}
