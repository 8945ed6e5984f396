package dev.abapformats.pages.review;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.pages.Wording;
import dev.abapformats.pages.screen.ScreenChange;
import dev.abapformats.pages.words.Facts;
import dev.abapformats.pages.words.Place;
import dev.abapformats.pages.words.SourcePlace;
import dev.abapformats.pages.words.Step;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each change of one object its part, and its entry or listing there. */
final class Sorter {
    /** The lists whose items have a source, and so a heading of their own. */
    private static final Set<String> WITH_SOURCES =
            Set.of("PROG.screens", "FUGR.screens", "FUGR.functions", "FUGR.includes");

    private static final String STATUS = "guiStatus";
    private static final String PROPERTIES = "properties";

    private final ObjectDiff object;
    private final String type;
    private final boolean highlighted;
    private final Map<Mention, Part> parts = new LinkedHashMap<>();
    private final Map<String, ScreenChange> screens;

    Sorter(ObjectDiff object, boolean highlighted) {
        this.object = object;
        this.type = object.key().type();
        this.highlighted = highlighted;
        screens = highlighted
                ? ScreenChange.of(object).stream().collect(Collectors.toMap(ScreenChange::number, screen -> screen))
                : Map.of();
    }

    List<Part> sort(List<Change> changes) {
        for (Change change : changes) {
            switch (change.kind()) {
                case SOURCE -> source(change);
                case REMAINDER -> remainder(change);
                case PACKAGE, PROPERTY, TRANSLATION -> property(change, Place.of(type, change.path()));
            }
        }
        screens.forEach((number, screen) -> part("screen", number).draw(screen));
        // A drawing is quickly read, and would be hard to find behind long sources.
        return parts.values().stream()
                .sorted(Comparator.comparingInt(
                        part -> part.noun().equals(PROPERTIES) ? 0 : part.screen() != null ? 1 : 2))
                .toList();
    }

    private Part part(String noun, String name) {
        return parts.computeIfAbsent(new Mention(noun, name), _ -> new Part(noun, name));
    }

    private void source(Change change) {
        SourcePlace place = SourcePlace.of(change.path());
        Part part = part(place.noun(), place.name()).mentioned();
        String label = place.isScreen() ? "flow logic" : Listing.SOURCE;
        if (change.patch().isEmpty()) {
            plainEntry(part, change, label);
            return;
        }
        Syntax syntax = Syntax.ofType(type);
        boolean hasRoutines =
                syntax == Syntax.ABAP && !place.isScreen() && !change.path().startsWith("main: ");
        Listing listing = Listing.of(label, change, change.patch(), syntax, hasRoutines, highlighted);
        part.add(listing);
        if (part.isOneSource() && object.status() == ObjectDiff.Status.CHANGED) {
            part.mark(listing.status());
        }
    }

    /** The model has no place for it, so it goes by its format's own names. */
    private void remainder(Change change) {
        Part part = part("other content", "").mentioned();
        if (change.patch().isEmpty()) {
            plainEntry(part, change, change.path());
        } else {
            part.add(Listing.of(
                    change.path(), change, change.patch(), Syntax.ofFile(change.path()), false, highlighted));
        }
    }

    private static void plainEntry(Part part, Change change, String label) {
        part.entry("", false, () -> new Entry(null, "", "", "", 0, "changed"))
                .settings()
                .add(Setting.of(
                        change.path(),
                        label,
                        change.before().map(Wording::outline),
                        change.after().map(Wording::outline)));
    }

    private void property(Change change, Place place) {
        List<Step> steps = place.steps();
        Step first = steps.getFirst();
        if (!place.language().isEmpty()) {
            add(part("translation", place.language()).mentioned(), change, place, steps, null, false);
        } else if (first.isItem() && WITH_SOURCES.contains(first.path())) {
            Part part = part(first.noun(), first.name()).mentioned();
            List<Step> inner = steps.subList(1, steps.size());
            if (inner.isEmpty() && (first.member().equals("screens") || object.status() == ObjectDiff.Status.CHANGED)) {
                part.mark(statusOf(change, place));
            }
            boolean isElement = first.member().equals("screens")
                    && !inner.isEmpty()
                    && inner.getFirst().isItem();
            add(
                    part,
                    change,
                    place,
                    inner,
                    isElement ? Mention.of("screen element", inner.getFirst().name()) : null,
                    false);
        } else if (first.member().equals(STATUS) && steps.size() > 1) {
            status(change, place);
        } else if (steps.stream().anyMatch(Step::isItem) || place.isOrder()) {
            add(
                    part(first.label().isEmpty() ? PROPERTIES : first.label(), ""),
                    change,
                    place,
                    first.isItem() ? steps : steps.subList(1, steps.size()),
                    mentionOf(place),
                    false);
        } else {
            add(part(PROPERTIES, ""), change, place, steps, null, false);
        }
    }

    /** The statuses come first as a user sees them. The rows that they are made of are folded. */
    private void status(Change change, Place place) {
        Step first = place.steps().getFirst();
        Step row = place.steps().get(1);
        boolean isFirst = !parts.containsKey(new Mention(first.label(), ""));
        Part part = part(first.label(), "");
        if (isFirst) {
            StatusChanges.between(statusTables(object.older()), statusTables(object.newer()))
                    .forEach(entry -> part.entry("statuses[" + entry.name() + "]", false, () -> entry));
        }
        boolean isReadable = row.isItem()
                && switch (row.member()) {
                    case "titles" -> true;
                    case "functions" -> place.steps().size() > 2;
                    case "statuses" ->
                        Set.of("description", "type")
                                .contains(place.steps().getLast().member());
                    default -> false;
                };
        add(
                part,
                change,
                place,
                place.steps().subList(1, place.steps().size()),
                isReadable ? Mention.of(row.noun(), row.name()) : null,
                !isReadable);
        if (part.entries().isEmpty()) {
            part.mentioned();
        }
    }

    private static Struct statusTables(Optional<AbapObject> version) {
        return version.map(found -> found.properties().struct(STATUS)).orElse(Struct.EMPTY);
    }

    private static Mention mentionOf(Place place) {
        Step first = place.steps().getFirst();
        Optional<Step> item = place.steps().stream().filter(Step::isItem).findFirst();
        if (item.isEmpty() || first.member().equals("longTexts")) {
            return Mention.of(
                    item.isEmpty() ? "order of " + place.steps().getLast().label() : first.label(), "");
        }
        return Mention.of(
                first.member().equals("descriptions")
                        ? "description"
                        : item.get().noun(),
                item.get().name());
    }

    /** @param steps those below the part. Up to the last item they name the entry, and the others its setting. */
    private void add(
            Part part, Change change, Place place, List<Step> steps, @Nullable Mention mention, boolean isFolded) {
        Step last = place.steps().getLast();
        if (!change.patch().isEmpty()) {
            part.add(Listing.of(
                    steps.isEmpty() ? last.label() : Place.words(steps),
                    change,
                    inWords(change.patch(), last),
                    Syntax.OTHER,
                    false,
                    highlighted));
            if (part.name().isEmpty()) {
                part.mentioned();
            }
            return;
        }
        int cut = steps.size();
        while (cut > 0 && !steps.get(cut - 1).isItem()) {
            cut--;
        }
        List<Step> subject = steps.subList(0, cut);
        String label = Place.words(steps.subList(cut, steps.size()));
        String status = statusOf(change, place);
        boolean isOwnSetting = part.noun().equals(PROPERTIES) && subject.isEmpty();
        Entry entry = part.entry(
                subject.stream().map(Step::toString).collect(Collectors.joining("."))
                        + (isOwnSetting ? change.path() : ""),
                isFolded,
                () -> entry(isOwnSetting ? Mention.of(label, "") : mention, place, subject, status));
        if (!status.equals("changed")) {
            entry.facts().addAll(Facts.of(change.after().or(change::before).orElseThrow(), last));
        } else if (place.isOrder()) {
            entry.settings()
                    .add(Setting.ofItems(
                            change.path(), (label + " order").strip(), items(change.before()), items(change.after())));
        } else {
            entry.settings()
                    .add(Setting.of(
                            change.path(),
                            label,
                            change.before().map(value -> Facts.text(value, last)),
                            change.after().map(value -> Facts.text(value, last))));
        }
    }

    private Entry entry(@Nullable Mention mention, Place place, List<Step> subject, String status) {
        if (subject.isEmpty()) {
            return new Entry(mention, "", "", "", 0, status);
        }
        Step item = subject.getLast();
        Step first = place.steps().getFirst();
        String outer = Place.words(subject.subList(0, subject.size() - 1));
        ScreenChange.Mark mark = Optional.ofNullable(screens.get(first.name()))
                .filter(_ ->
                        first.member().equals("screens") && place.language().isEmpty())
                .map(screen -> screen.marks().get(item.toString()))
                .orElse(new ScreenChange.Mark(0, ""));
        return new Entry(
                mention,
                outer.isEmpty() ? item.kind() : outer + " › " + item.kind(),
                item.name(),
                mark.text(),
                mark.number(),
                status);
    }

    /** Only an item comes or goes. Any other value changes, if only from nothing. */
    private static String statusOf(Change change, Place place) {
        return !place.steps().getLast().isItem()
                        || change.before().isPresent() == change.after().isPresent()
                ? "changed"
                : change.before().isEmpty() ? "added" : "removed";
    }

    private static List<Setting.Item> items(Optional<Value> order) {
        return order.orElse(ValueList.EMPTY) instanceof ValueList list
                ? list.items().stream()
                        .map(name -> new Setting.Item(name.toString(), name.toString()))
                        .toList()
                : List.of();
    }

    /** The patch of a list has an item in JSON on each line. */
    private static String inWords(String patch, Step step) {
        if (step.declared() == null || step.declared().kind() != Property.Kind.LIST) {
            return patch;
        }
        return Stream.of(patch.split("\n"))
                .map(line -> line.startsWith("@")
                        ? line
                        : line.charAt(0)
                                + Facts.text(Json.parse("", line.substring(1)), step)
                                        .replace("\n", " · "))
                .collect(Collectors.joining("\n"));
    }
}
