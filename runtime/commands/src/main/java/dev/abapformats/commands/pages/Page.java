package dev.abapformats.commands.pages;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import java.util.List;
import java.util.Optional;

/**
 * What a report says, in no particular markup. Any text in it may come from a repository.
 *
 * @param title the kind of report, such as "Migration report"
 * @param subjects the repositories, in the order in which the data flows
 * @param verdict the answer to the reader's question
 * @param shares the objects, by what became of them
 * @param charts the same shares for parts of the whole
 * @param sections the details
 * @param diff the differences to show one by one, in a review
 */
public record Page(
        String title,
        List<Subject> subjects,
        Verdict verdict,
        List<Share> shares,
        List<Chart> charts,
        List<Section> sections,
        Optional<Diff> diff) {

    /** What a number or a finding means for the reader. Each has a colour, a pattern and a sign. */
    public enum Tone {
        GOOD,
        NOTE,
        WARNING,
        BAD,
        BROKEN,
        PLAIN
    }

    /** A repository as the user named it, and the id of its format. */
    public record Subject(String name, String format) {}

    /** One sentence, and others that qualify it. */
    public record Verdict(Tone tone, String headline, List<String> notes) {}

    /** A number of objects. A filter can count them anew only if all of them are among the members. */
    public record Share(Tone tone, String label, int count, List<Member> members) {
        public Share(Tone tone, String label, int count) {
            this(tone, label, count, List.of());
        }
    }

    /** An object of a share. Its package is empty if it is not known. */
    public record Member(ObjectKey key, String packageName) {}

    /** What the label of a bar names. */
    public enum Facet {
        TYPE,
        PACKAGE
    }

    /** Bars under a title such as "By type". */
    public record Chart(String title, Facet facet, List<Bar> bars) {}

    /** One part of the whole, with a count for each of the page's shares. */
    public record Bar(String label, String meaning, List<Integer> counts) {}

    /** Groups under a title, and a sentence about them all. */
    public record Section(String title, String lead, List<Group> groups) {}

    /**
     * What has one cause, with what to do about it and a table that names each case.
     *
     * @param extent how much there is of it, beginning with the number of rows
     * @param columns their titles; if the first is "Object", its cells are empty or spell an {@link ObjectKey}
     * @param conflicts the conflict that each row stands for, so that its versions can be laid out; or none
     */
    public record Group(
            Tone tone,
            String title,
            String extent,
            String advice,
            List<String> columns,
            List<List<String>> rows,
            List<Conflict> conflicts) {
        public Group(
                Tone tone, String title, String extent, String advice, List<String> columns, List<List<String>> rows) {
            this(tone, title, extent, advice, columns, rows, List.of());
        }
    }
}
