package dev.abapformats.itests.manual;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands in a page's {@code console} blocks, each with the output that the page shows for it. */
record Transcript(List<Step> steps) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```$");
    private static final String END = "-- end of step --";

    record Step(String command, String shown) {
        /** A line of three dots stands for any lines. */
        boolean agreesWith(String printed) {
            String pattern = shown.lines()
                    .map(line -> line.equals("...") ? "(?:.*\\n)*?" : Pattern.quote(line) + "\\n")
                    .collect(Collectors.joining());
            return printed.matches(pattern);
        }
    }

    /** A block that names an address needs an outside host, and is left out. */
    static Transcript of(String page) {
        return new Transcript(BLOCK.matcher(page)
                .results()
                .map(block -> stepsOf(block.group(1)))
                .filter(steps -> steps.stream().noneMatch(step -> step.command().contains("://")))
                .flatMap(List::stream)
                .toList());
    }

    /** One shell runs them all, so that {@code cd} lasts. */
    String script() {
        return steps.stream()
                .map(step -> step.command() + "\necho '" + END + "'\n")
                .collect(Collectors.joining("", "exec 2>&1 </dev/null\n", ""));
    }

    List<String> outputsIn(String printed) {
        return List.of(printed.split(END + "\n", -1)).subList(0, steps.size());
    }

    private static List<Step> stepsOf(String block) {
        return Stream.of(block.split("(?m)^\\$ "))
                .skip(1)
                .map(step -> step.split("\n", 2))
                .map(parts -> new Step(parts[0], parts[1]))
                .toList();
    }
}
