package dev.abapformats.commands.review;

import dev.abapformats.commands.console.CommandException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** The two sides that {@code FOLDER@main...topic} or {@code FOLDER@main..topic} stands for. */
record Range(String older, String newer) {
    static Range of(String argument, Function<String, Path> paths) {
        int dots = argument.lastIndexOf("..");
        int at = dots < 0 ? -1 : argument.lastIndexOf('@', dots);
        // Both a folder and a revision may have an @ of their own.
        while (at > 0
                && !Files.isDirectory(paths.apply(argument.substring(0, at)))
                && argument.lastIndexOf('@', at - 1) > 0) {
            at = argument.lastIndexOf('@', at - 1);
        }
        if (at <= 0) {
            throw new CommandException(
                    dots > 0 && !Files.exists(paths.apply(argument))
                            ? "Put the repository's folder before the range, as in .@" + argument + "."
                            : "Name two versions, A and B, or one range such as .@main...topic.");
        }
        String folder = argument.substring(0, at + 1);
        boolean fromMergeBase = argument.charAt(dots - 1) == '.';
        String first = orHead(argument.substring(at + 1, fromMergeBase ? dots - 1 : dots));
        String second = orHead(argument.substring(dots + 2));
        return new Range(folder + first + (fromMergeBase ? "..." + second : ""), folder + second);
    }

    private static String orHead(String revision) {
        return revision.isEmpty() ? "HEAD" : revision;
    }
}
