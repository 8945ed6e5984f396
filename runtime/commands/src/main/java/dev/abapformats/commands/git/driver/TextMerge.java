package dev.abapformats.commands.git.driver;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.commands.git.process.Git;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Git's own merge of lines, with the user's style of conflict markers.
 *
 * @param label what the markers call their side
 * @param favoured the side that the user told git to take in a conflict
 * @param style the style of markers, if the command line names one
 */
record TextMerge(Git git, int markerSize, String label, Preference favoured, Optional<String> style) {
    /** Merges into our file, and returns whether that was clean. */
    boolean merge(Path base, Path ours, Path theirs) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("merge-file", "-L", "HEAD", "-L", "base", "-L", label, "--marker-size=" + markerSize));
        style.ifPresent(name -> arguments.addAll(0, List.of("-c", "merge.conflictStyle=" + name)));
        if (favoured != Preference.NONE) {
            arguments.add("--" + favoured.name().toLowerCase(Locale.ROOT));
        }
        arguments.addAll(List.of("--", ours.toString(), base.toString(), theirs.toString()));
        return git.run(arguments.toArray(String[]::new)).status() == 0;
    }

    /** Two versions in one text, with markers wherever they differ. */
    Bytes mark(Bytes base, Bytes ours, Bytes theirs) throws IOException {
        TextMerge plain = new TextMerge(git, markerSize, label, Preference.NONE, style);
        Merged merged = plain.merge(base, ours, theirs);
        // Lines need not collide where meanings do. Against an empty base, every difference is a conflict.
        return (merged.isClean() ? plain.merge(Bytes.utf8(""), ours, theirs) : merged).text();
    }

    private record Merged(boolean isClean, Bytes text) {}

    private Merged merge(Bytes base, Bytes ours, Bytes theirs) throws IOException {
        List<Path> files = new ArrayList<>();
        try {
            for (Bytes version : List.of(base, ours, theirs)) {
                files.add(Files.write(Files.createTempFile("abap-formats", null), version.toArray()));
            }
            boolean isClean = merge(files.get(0), files.get(1), files.get(2));
            return new Merged(isClean, Bytes.of(Files.readAllBytes(files.get(1))));
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }
}
