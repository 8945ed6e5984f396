package dev.abapformats.commands.git.sync;

import dev.abapformats.api.support.Plural;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The author and the message of a sync's commit, taken from the commits whose changes it brings.
 *
 * @param author with the time, as a commit spells it; empty if no commit is known
 */
record Credit(Optional<String> author, String message) {
    private static final int FIELDS = 6;
    private static final int SHORT_ID = 7;
    private static final Pattern ENDS_IN_TRAILERS = Pattern.compile("\n\n(?:[\\w-]++: .*+\n)++\\z");

    private record Commit(String id, String person, String written, long committed, String message) {}

    /**
     * @param paths the sender's files that the changes are in, by the commit since which they have changed
     * @param objects how many objects arrive
     */
    static Credit of(Clone sender, Map<String, Set<String>> paths, int objects, String pair) throws IOException {
        Set<Commit> found = new LinkedHashSet<>();
        for (Map.Entry<String, Set<String>> since : paths.entrySet()) {
            found.addAll(log(sender, since.getKey(), since.getValue(), pair));
        }
        List<Commit> commits = found.stream()
                .sorted(Comparator.comparingLong(Commit::committed))
                .toList();
        String origin = String.valueOf(sender.git().folder().getFileName());
        String trailer = new Trailer(sender.head(), pair) + "\n";
        if (commits.isEmpty()) {
            return new Credit(
                    Optional.empty(), "Sync " + Plural.count(objects, "object") + " from " + origin + "\n\n" + trailer);
        }
        Commit last = commits.getLast();
        Optional<String> author = Optional.of(last.person() + " " + last.written());
        if (commits.size() == 1 && !last.message().isEmpty()) {
            String text = last.message() + "\n";
            return new Credit(author, text + (ENDS_IN_TRAILERS.matcher(text).find() ? "" : "\n") + trailer);
        }
        StringBuilder text =
                new StringBuilder("Sync " + Plural.count(commits.size(), "commit") + " from " + origin + "\n\n");
        for (Commit commit : commits) {
            text.append("* " + commit.id().substring(0, SHORT_ID) + " by " + commit.person() + "\n")
                    .append(commit.message().replaceAll("(?m)^(?=.)", "  "))
                    .append("\n\n");
        }
        commits.stream()
                .map(Commit::person)
                .distinct()
                .filter(person -> !person.equals(last.person()))
                .forEach(person -> text.append("Co-authored-by: " + person + "\n"));
        return new Credit(author, text + trailer);
    }

    /**
     * The oldest first. Git leaves out a branch whose changes to the files a merge has dropped. What the sync itself has
     * committed there came from the receiver, and does not go back.
     */
    private static List<Commit> log(Clone sender, String since, Set<String> paths, String pair) throws IOException {
        if (paths.isEmpty()) {
            return List.of();
        }
        String files = "\n--\n" + String.join("\n", paths) + "\n";
        String[] fields = sender.git()
                .feed(
                        since + ".." + sender.head() + files,
                        List.of(
                                "log",
                                "--stdin",
                                "--reverse",
                                "--topo-order",
                                "--no-follow",
                                "-z",
                                "--no-show-signature",
                                "--encoding=UTF-8",
                                "--date=raw",
                                "--format=%H%x00%an <%ae>%x00%ad%x00%ct%x00%B%x00%P"))
                .split("\0", -1);
        List<Commit> commits = new ArrayList<>();
        for (int i = 0; i + FIELDS <= fields.length; i += FIELDS) {
            String message = fields[i + 4].stripTrailing();
            boolean isMerge = fields[i + 5].contains(" ");
            if (Trailer.in(message).noneMatch(trailer -> trailer.pair().equals(pair))
                    && (!isMerge || hasOwnChanges(sender, fields[i] + files))) {
                String written = fields[i + 2].isEmpty() ? "0 +0000" : fields[i + 2];
                commits.add(
                        new Commit(fields[i], fields[i + 1], written, Long.parseLong("0" + fields[i + 3]), message));
            }
        }
        return List.copyOf(commits);
    }

    /** Whether a merge commit has lines that none of its parents has, as after a conflict. */
    private static boolean hasOwnChanges(Clone sender, String commitAndFiles) throws IOException {
        return !sender.git()
                .feed(
                        commitAndFiles,
                        List.of(
                                "log",
                                "--stdin",
                                "--no-walk",
                                "--no-follow",
                                "--cc",
                                "--unified=0",
                                "--no-ext-diff",
                                "--no-textconv",
                                "--no-show-signature",
                                "--format="))
                .isBlank();
    }
}
