package dev.abapformats.pages.review;

import dev.abapformats.pages.words.Facts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What changed about one thing, such as a field. Its lists are filled as the changes are met.
 *
 * @param noun what it is; empty if the settings are those of the part itself
 * @param about its text or description
 * @param number that of its mark in a screen's drawing; or 0
 * @param status "added" or "removed" if it came or went; or else "changed"
 * @param facts all about it, if it came or went
 */
public record Entry(
        @Nullable Mention mention,
        String noun,
        String name,
        String about,
        int number,
        String status,
        List<Setting> settings,
        List<Facts> facts) {
    private static final int FACTS_IN_SIGHT = 12;

    Entry(@Nullable Mention mention, String noun, String name, String about, int number, String status) {
        this(mention, noun, name, about, number, status, new ArrayList<>(), new ArrayList<>());
    }

    public boolean isWhole() {
        return !status.equals("changed");
    }

    public boolean hasFacts() {
        return isWhole() && settings.isEmpty();
    }

    /** A long list, such as the elements of a new screen, is folded behind its first line. */
    public List<Facts> factsInSight() {
        return facts.size() <= FACTS_IN_SIGHT ? facts : facts.subList(0, 1);
    }

    public List<Facts> foldedFacts() {
        return facts.subList(factsInSight().size(), facts.size());
    }

    public int foldedCount() {
        return foldedFacts().size();
    }
}
