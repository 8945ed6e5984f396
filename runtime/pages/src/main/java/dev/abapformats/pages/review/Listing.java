package dev.abapformats.pages.review;

import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.SourceText;
import dev.abapformats.api.operations.SourceText.Stretch;
import dev.abapformats.pages.code.Line;
import dev.abapformats.pages.code.Routines;
import dev.abapformats.pages.code.SideBySide;
import dev.abapformats.toolkit.abap.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A text of several lines: as hunks with the numbers that its lines have in their files, or else plain.
 *
 * @param status "added" or "removed" if there is only one version; or else empty
 * @param file the file that it begins in; empty if the numbers count from the start of the text
 * @param mentions the methods, subroutines and modules in which lines changed
 */
public record Listing(String label, String status, String file, List<Hunk> hunks, String plain, Set<Mention> mentions) {
    static final String SOURCE = "source";

    /** Rows that follow each other. Their file is named where it is another than before. */
    public record Hunk(@Nullable Mention within, String file, List<Row> rows) {
        public boolean hasCaption() {
            return within != null || !file.isEmpty();
        }
    }

    /** A line of each version, or of one. It has a mention if it is a routine's first change. */
    public record Row(
            boolean changed,
            @Nullable Line before,
            @Nullable Line after,
            @Nullable Mention mention) {}

    /** @param hasRoutines whether it is ABAP that may hold several methods or subroutines */
    static Listing of(
            String label, Change change, String patch, Syntax syntax, boolean hasRoutines, boolean highlighted) {
        Side older = Side.of(change.oldText(), hasRoutines);
        Side newer = Side.of(change.newText(), hasRoutines);
        String status = patch.startsWith("@@ -0,0 ")
                ? "added"
                : patch.lines().findFirst().orElse("").endsWith(" +0,0 @@") ? "removed" : "";
        if (!highlighted) {
            Set<Mention> all = Stream.of(older, newer)
                    .flatMap(side -> side.routines.all().stream())
                    .map(routine -> new Mention(routine.noun(), routine.name()))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            String file = files(older.firstFile(), newer.firstFile());
            return new Listing(label, status, file, List.of(), withoutSigns(patch), all);
        }
        Layout layout = new Layout(older, newer);
        SideBySide.of(patch, syntax).forEach(layout::add);
        return new Listing(label, status, layout.firstFile, layout.hunks, "", layout.mentions);
    }

    public boolean hasBefore() {
        return !status.equals("added");
    }

    public boolean hasAfter() {
        return !status.equals("removed");
    }

    /** Whether the reader must be told that the numbers are not those of a file. */
    public boolean isUnplaced() {
        return file.isEmpty() && !hunks.isEmpty();
    }

    private static String files(String before, String after) {
        return before.isEmpty() || after.isEmpty()
                ? before + after
                : before.equals(after) ? after : before + " → " + after;
    }

    private static String withoutSigns(String patch) {
        return Stream.of(patch.split("\n"))
                .skip(1)
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n"));
    }

    /** One version. Its lines come with the numbers that they have in the text. */
    private record Side(SourceText source, Routines routines) {
        static Side of(Optional<SourceText> text, boolean hasRoutines) {
            SourceText source = text.orElse(new SourceText("", List.of()));
            return new Side(source, new Routines(hasRoutines ? source.text() : ""));
        }

        String firstFile() {
            return source.stretches().stream().map(Stretch::file).findFirst().orElse("");
        }

        Optional<Stretch> stretchOf(@Nullable Line line) {
            return line == null ? Optional.empty() : source.stretchOf(line.number());
        }

        Optional<Mention> routineOf(@Nullable Line line) {
            return Optional.ofNullable(line)
                    .flatMap(found -> routines.at(found.number()))
                    .map(routine -> new Mention(routine.noun(), routine.name()));
        }

        @Nullable
        Line inFile(@Nullable Line line) {
            return line == null
                    ? null
                    : line.withNumber(stretchOf(line)
                            .map(stretch -> stretch.inFile(line.number()))
                            .orElse(0));
        }
    }

    /** Numbers the rows, and cuts a hunk where the source goes on in another file. */
    private static final class Layout {
        private final Side older;
        private final Side newer;
        private final boolean isPlaced;
        private final List<Hunk> hunks = new ArrayList<>();
        private final Set<Mention> mentions = new LinkedHashSet<>();
        private String firstFile = "";
        private String oldFile = "";
        private String newFile = "";

        Layout(Side older, Side newer) {
            this.older = older;
            this.newer = newer;
            isPlaced = !(older.firstFile() + newer.firstFile()).isEmpty();
        }

        void add(SideBySide.Hunk hunk) {
            SideBySide.Row top = hunk.rows().getFirst();
            // A hunk that begins above its routine shows the routine's first line.
            Optional<Mention> within = hunk.rows().stream()
                    .filter(SideBySide.Row::changed)
                    .findFirst()
                    .flatMap(this::routineOf)
                    .filter(routine -> !top.changed() && routineOf(top).equals(Optional.of(routine)));
            hunks.add(new Hunk(within.orElse(null), "", new ArrayList<>()));
            for (SideBySide.Row row : hunk.rows()) {
                follow(
                        older.stretchOf(row.before()).map(Stretch::file).orElse(oldFile),
                        newer.stretchOf(row.after()).map(Stretch::file).orElse(newFile));
                Optional<Mention> routine = routineOf(row).filter(_ -> row.changed());
                hunks.getLast()
                        .rows()
                        .add(new Row(
                                row.changed(),
                                isPlaced ? older.inFile(row.before()) : row.before(),
                                isPlaced ? newer.inFile(row.after()) : row.after(),
                                routine.filter(mentions::add).orElse(null)));
                older.routineOf(row.before()).filter(_ -> row.changed()).ifPresent(mentions::add);
            }
        }

        private void follow(String before, String after) {
            String files = files(before, after);
            if (firstFile.isEmpty()) {
                firstFile = files;
            } else if (!files.equals(files(oldFile, newFile))) {
                Mention within =
                        hunks.getLast().rows().isEmpty() ? hunks.removeLast().within() : null;
                hunks.add(new Hunk(within, files, new ArrayList<>()));
            }
            oldFile = before;
            newFile = after;
        }

        private Optional<Mention> routineOf(SideBySide.Row row) {
            return newer.routineOf(row.after()).or(() -> older.routineOf(row.before()));
        }
    }
}
