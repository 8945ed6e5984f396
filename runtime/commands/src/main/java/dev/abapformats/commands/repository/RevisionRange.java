package dev.abapformats.commands.repository;

import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.console.CommandException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The two sides of a comparison. */
record RevisionRange(Source older, Source newer) {

    /** What {@code FOLDER@main...topic} or {@code FOLDER@main..topic} stands for. As in git, an empty end is HEAD. */
    static RevisionRange of(Source range) {
        String text = range.path()
                .filter(path -> !Files.exists(path))
                .map(Path::toString)
                .orElse("");
        FileSystem files = range.path().map(Path::getFileSystem).orElseGet(FileSystems::getDefault);
        int dots = text.lastIndexOf("..");
        int at = text.lastIndexOf('@', dots);
        // Both a folder and a revision may have an @ of their own.
        while (at > 0
                && !Files.isDirectory(files.getPath(text.substring(0, at)))
                && text.lastIndexOf('@', at - 1) > 0) {
            at = text.lastIndexOf('@', at - 1);
        }
        if (at <= 0) {
            throw new CommandException(
                    dots > 0
                            ? "Put the repository's folder before the range, as in .@" + text.replaceFirst("^@", "")
                                    + "."
                            : "Name two versions, A and B, or one range such as .@main...topic.");
        }
        String folder = text.substring(0, at + 1);
        boolean fromMergeBase = text.charAt(dots - 1) == '.';
        String first = orHead(text.substring(at + 1, fromMergeBase ? dots - 1 : dots));
        String second = orHead(text.substring(dots + 2));
        return new RevisionRange(
                Source.of(files.getPath(folder + first + (fromMergeBase ? "..." + second : ""))),
                Source.of(files.getPath(folder + second)));
    }

    private static String orHead(String revision) {
        return revision.isEmpty() ? "HEAD" : revision;
    }
}
