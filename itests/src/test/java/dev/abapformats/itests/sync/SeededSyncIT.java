package dev.abapformats.itests.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Struct;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Edits both sides at random and syncs, round after round. Runs are cut off or killed, and pushes are lost. After each
 * run the {@link Ledger} says what both sides must hold.
 */
class SeededSyncIT {
    private static final int ROUNDS = Integer.getInteger("sync.rounds", 4);
    private static final int ROUNDS_OF_A_PAIR = 25;
    private static final int ROUNDS_FOR_A_REAL_KILL = 20;
    private static final int MOST_STEPS = 64;

    /** So few that edits are often taken back, and often the same on both sides. */
    private static final int VALUES = 3;

    private static final List<List<String>> FORMATS = List.of(
            List.of("abapgit", "gcts"), List.of("gcts", "aff"), List.of("aff", "abapgit"), List.of("gcts", "gcts"));

    private final Map<String, Integer> counts = new TreeMap<>();

    @TempDir
    Path temp;

    @Test
    void noEditIsLostAndBothEndEqual() throws IOException, InterruptedException {
        Clone.assumeGit();
        int first = Integer.getInteger("sync.seed", 0);
        for (int done = 0; done < ROUNDS; done += ROUNDS_OF_A_PAIR) {
            new Story(first + done / ROUNDS_OF_A_PAIR).play(Math.min(ROUNDS_OF_A_PAIR, ROUNDS - done));
        }
        System.out.println("Seeded syncs: " + counts);
    }

    private void count(String event) {
        counts.merge(event, 1, Integer::sum);
    }

    /** One pair of repositories. */
    private final class Story {
        private final Random random;
        private final Syncs syncs;
        private final List<Team> teams;
        private final Ledger ledger;
        private final List<String> diary = new ArrayList<>();
        private Set<String> held = Set.of();
        private int places = 2;

        Story(int seed) throws IOException {
            random = new Random(seed * 7919L);
            syncs = new Syncs(Files.createDirectory(temp.resolve("seed" + seed)));
            List<String> formats = FORMATS.get(seed % FORMATS.size());
            diary.add("-Dsync.seed=" + seed + " " + formats);
            teams = List.of(
                    Team.start(syncs.folder(), "one", formats.get(0), Marked.all()),
                    Team.start(syncs.folder(), "two", formats.get(1), Marked.all()));
            ledger = new Ledger(marks().getFirst());
            syncs.run("one", "two").expect(0);
        }

        void play(int rounds) throws IOException, InterruptedException {
            for (int round = 1; round <= rounds; round++) {
                count("rounds");
                edit(0);
                edit(1);
                Map<String, Integer> winners = winners(3);
                int fate = random.nextInt(10);
                if (counts.get("rounds") % ROUNDS_FOR_A_REAL_KILL == 0) {
                    interrupt(winners, true);
                } else if (fate < 6) {
                    interrupt(winners, false);
                } else if (fate < 8) {
                    losePush(winners);
                } else {
                    sync(winners);
                }
            }
            sync(winners(1));
            Program.run(syncs.folder(), "diff", "one", "two").expect(0);
            List<String> refs = refs();
            syncs.run("two", "one", "--strict").expect(0);
            assertThat(refs()).as("a run with nothing to do").isEqualTo(refs);
        }

        private void edit(int side) throws IOException {
            Team team = teams.get(side);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                String name = Marked.NAMES.get(random.nextInt(Marked.NAMES.size()));
                Map<Integer, Integer> values = Ledger.marksIn(team.text()).get(name);
                int kind = random.nextInt(10);
                if (values == null) {
                    note("objects added", team, name);
                    team.write(List.of(Marked.object(name, random.nextInt(VALUES))));
                } else if (kind == 0) {
                    note("objects deleted", team, name);
                    team.delete(name);
                    // A program that came back at once would have lost forms, which may be taken for a rename.
                    break;
                } else if (kind < 5 && name.startsWith("ZPROG")) {
                    note("forms added", team, name);
                    Path source = team.files().entrySet().stream()
                            .filter(file -> file.getValue().contains("REPORT " + name))
                            .findFirst()
                            .orElseThrow()
                            .getKey();
                    Files.writeString(
                            source, Files.readString(source).stripTrailing() + "\n" + Marked.form(name, ++places, 0));
                } else {
                    int place = List.copyOf(values.keySet()).get(random.nextInt(values.size()));
                    String mark =
                            Ledger.mark(name, place, (values.get(place) + 1 + random.nextInt(VALUES - 1)) % VALUES);
                    note("values changed", team, mark);
                    team.replace(Ledger.mark(name, place, values.get(place)), mark);
                }
            }
            team.commit("Edit");
        }

        private void note(String event, Team team, String what) {
            count(event);
            diary.add(team.name() + ": " + event + " " + what);
        }

        /** A winner for one in so many of the objects that are held back. */
        private Map<String, Integer> winners(int oneIn) throws IOException {
            Map<String, Integer> winners = new TreeMap<>();
            List<Map<String, Map<Integer, Integer>>> marks = marks();
            for (String name : held) {
                if (random.nextInt(oneIn) == 0 && marks.stream().anyMatch(side -> side.containsKey(name))) {
                    winners.put(name, random.nextInt(2));
                    count("winners named");
                }
            }
            return winners;
        }

        private Object[] arguments(Map<String, Integer> winners) {
            List<String> words = new ArrayList<>(random.nextBoolean() ? List.of("one", "two") : List.of("two", "one"));
            winners.forEach(
                    (name, side) -> words.add("--prefer=" + teams.get(side).name() + "=" + name));
            words.add("--output=json");
            diary.add("sync " + words);
            return words.toArray();
        }

        private void sync(Map<String, Integer> winners) throws IOException {
            Ledger.Expected expected = ledger.expect(marks(), winners);
            check(expected, winners);
            ledger.agreeOn(expected.sides().getFirst(), held);
        }

        private void check(Ledger.Expected expected, Map<String, Integer> winners) throws IOException {
            Run.Result result = syncs.run(arguments(winners));
            String story = String.join("\n", diary) + "\n" + result.out() + result.err();
            assertThat(result.status())
                    .as("%s", story)
                    .isEqualTo(expected.held().isEmpty() ? 0 : 1);
            assertThat(marks()).as("%s", story).isEqualTo(expected.sides());
            assertThat(result.json().list("held").stream().map(object -> object.text("name")))
                    .as("%s", story)
                    .containsExactlyInAnyOrderElementsOf(expected.held());
            for (Team team : teams) {
                assertThat(team.git("status", "--porcelain")).as("%s", story).isEmpty();
            }
            Struct diff = Program.run(syncs.folder(), "diff", "one", "two", "--output=json")
                    .json();
            assertThat(diff.list("objects").stream().map(object -> object.text("name")))
                    .as("%s", story)
                    .containsExactlyInAnyOrderElementsOf(expected.held());
            held = expected.held();
            held.forEach(_ -> count("times an object was held back"));
            count("runs judged");
        }

        /** The steps of a landing are few among all, so every second kill is aimed at them. */
        private void interrupt(Map<String, Integer> winners, boolean isReal) throws IOException, InterruptedException {
            List<Map<String, Map<Integer, Integer>>> before = marks();
            List<String> refs = refs();
            // The command is given twice, and a name is refused once its object is gone from both sides.
            winners.entrySet().removeIf(winner -> !before.get(winner.getValue()).containsKey(winner.getKey()));
            Ledger.Expected expected = ledger.expect(before, winners);
            if (isReal) {
                syncs.kill(Syncs.LANDING, 1 + random.nextInt(2), () -> {}, arguments(winners));
                count("runs ended by SIGKILL");
            } else if (random.nextBoolean()
                    ? syncs.cutOff(Syncs.LANDING, 1 + random.nextInt(4), arguments(winners))
                    : syncs.cutOff(Syncs.ANY_STEP, 1 + random.nextInt(MOST_STEPS), arguments(winners))) {
                count("runs cut off");
            }
            List<String> now = refs();
            List<Integer> behind = Stream.of(0, 1)
                    .filter(side -> now.get(side).equals(refs.get(side)))
                    .toList();
            diary.add("interrupted, with these sides behind: " + behind);
            if (behind.size() == 1) {
                count("runs that ended between the two sides");
                teams.get(behind.getFirst()).git("reset", "--quiet", "--hard");
                goOnFrom(before.get(behind.getFirst()), expected);
            } else {
                check(expected, behind.isEmpty() ? Map.of() : winners);
                ledger.agreeOn(expected.sides().getFirst(), held);
            }
        }

        private void losePush(Map<String, Integer> winners) throws IOException {
            int side = random.nextInt(2);
            List<Map<String, Map<Integer, Integer>>> before = marks();
            String refs = teams.get(side).refs();
            Ledger.Expected expected = ledger.expect(before, winners);
            check(expected, winners);
            note("pushes lost", teams.get(side), "");
            teams.get(side).goBackTo(refs);
            goOnFrom(before.get(side), expected);
        }

        /** One side has all that the other had, and people go on editing before the next run. */
        private void goOnFrom(Map<String, Map<Integer, Integer>> behind, Ledger.Expected expected) throws IOException {
            ledger.agreeOn(behind, expected.held());
            for (int side = 0; side < 2; side++) {
                if (random.nextInt(3) > 0) {
                    edit(side);
                }
            }
            sync(Map.of());
        }

        private List<Map<String, Map<Integer, Integer>>> marks() throws IOException {
            return List.of(
                    Ledger.marksIn(teams.get(0).text()),
                    Ledger.marksIn(teams.get(1).text()));
        }

        private List<String> refs() throws IOException {
            return List.of(teams.get(0).refs(), teams.get(1).refs());
        }
    }
}
