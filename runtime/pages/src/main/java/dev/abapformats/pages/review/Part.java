package dev.abapformats.pages.review;

import dev.abapformats.pages.screen.ScreenChange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All changes under one heading: a screen has its drawing, its elements and its flow logic together. */
public final class Part {
    private final String noun;
    private final String name;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Entry> folded = new LinkedHashMap<>();
    private final List<Listing> listings = new ArrayList<>();
    private String status = "";
    private @Nullable Mention mention;
    private @Nullable ScreenChange screen;

    Part(String noun, String name) {
        this.noun = noun;
        this.name = name;
    }

    /** The entry with an id, which is made if it is new. */
    Entry entry(String id, boolean isFolded, Supplier<Entry> maker) {
        return (isFolded ? folded : entries).computeIfAbsent(id, _ -> maker.get());
    }

    void add(Listing listing) {
        listings.add(listing);
    }

    void mark(String addedOrRemoved) {
        status = addedOrRemoved;
    }

    /** The card's header is to name this part, not only what is in it. */
    Part mentioned() {
        mention = Mention.of(noun, name);
        return this;
    }

    void draw(ScreenChange drawing) {
        screen = drawing;
    }

    Stream<Mention> mentions() {
        return Stream.of(
                        Stream.ofNullable(mention),
                        entries.values().stream().flatMap(entry -> Stream.ofNullable(entry.mention())),
                        listings.stream().flatMap(listing -> listing.mentions().stream()))
                .flatMap(mentions -> mentions);
    }

    public String noun() {
        return noun;
    }

    public String name() {
        return name;
    }

    public String status() {
        return status;
    }

    public @Nullable Mention mention() {
        return mention;
    }

    public @Nullable ScreenChange screen() {
        return screen;
    }

    public Collection<Entry> entries() {
        return entries.values();
    }

    /** The rows of the Menu Painter's tables, which the entries explain. */
    public Collection<Entry> folded() {
        return folded.values();
    }

    public int foldedCount() {
        return folded.size();
    }

    public List<Listing> listings() {
        return listings;
    }

    /** Whether it is just a source, which then needs no heading of its own. */
    public boolean isOneSource() {
        return entries.isEmpty()
                && listings.size() == 1
                && listings.getFirst().label().equals(Listing.SOURCE);
    }
}
