package dev.abapformats.commands.git.driver;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.commands.git.Git;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Git's own merge of lines, with the user's style of conflict markers.
 *
 * @param label what the markers call their side
 * @param favoured the side that the user told git to take in a conflict
 */
record TextMerge(Git git, int markerSize, String label, Preference favoured) {
    /** Merges into our file, and returns whether that was clean. */
    boolean merge(Path base, Path ours, Path theirs) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("merge-file", "-L", "HEAD", "-L", "base", "-L", label, "--marker-size=" + markerSize));
        if (favoured != Preference.NONE) {
            arguments.add("--" + favoured.name().toLowerCase(Locale.ROOT));
        }
        arguments.addAll(List.of("--", ours.toString(), base.toString(), theirs.toString()));
        return git.run(arguments.toArray(String[]::new)).status() == 0;
    }

    /** Writes two versions into one file, with markers wherever they differ. */
    void mark(Path base, Bytes ours, Bytes theirs, Path result) throws IOException {
        Path own = Files.createTempFile("abap-formats", null);
        Path other = Files.createTempFile("abap-formats", null);
        Path empty = Files.createTempFile("abap-formats", null);
        try {
            Files.write(other, theirs.toArray());
            // Lines need not collide where meanings do. Against an empty base, every difference is a conflict.
            if (merge(base, Files.write(own, ours.toArray()), other)) {
                merge(empty, Files.write(own, ours.toArray()), other);
            }
            Files.write(result, Files.readAllBytes(own));
        } finally {
            for (Path file : List.of(own, other, empty)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
