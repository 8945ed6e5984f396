package dev.abapformats.commands.git.sync;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.commands.output.json.JsonValues;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a run leaves for the next. Both clones get it, each under a ref of its own, so it must be enough to go on from
 * even if only one of them arrives.
 *
 * @param pair the id of the two branches
 * @param run counts the records of this pair
 * @param due the objects that are held back
 */
record SyncRecord(String pair, int run, End a, End b, Map<ObjectKey, Point> due) {
    static final String REFS = "refs/abap-formats/sync/";
    private static final int VERSION = 1;

    /**
     * What the run did on one side.
     *
     * @param number 1 or 2, whichever order the sides are named in later
     * @param before the branch's commit that it read
     * @param after the commit that it made, or the same
     * @param received the objects that this commit changes, each with the other side's commit since which they were due
     */
    record End(int number, String branch, String folder, String before, String after, Map<ObjectKey, String> received) {
        boolean hasCommit() {
            return !after.equals(before);
        }
    }

    End end(Side side) {
        return side == Side.A ? a : b;
    }

    String refOf(Side side) {
        return REFS + pair + "-" + end(side).number();
    }

    /** Whether neither branch has moved since another record, and the same objects are due. */
    boolean addsNothingTo(SyncRecord last) {
        return due.equals(last.due)
                && Stream.of(Side.values())
                        .allMatch(side -> !end(side).hasCommit()
                                && end(side).before().equals(last.end(side).after()));
    }

    SyncRecord swapped() {
        Map<ObjectKey, Point> points = new TreeMap<>(due);
        points.replaceAll((_, point) -> point.swapped());
        return new SyncRecord(pair, run, b, a, points);
    }

    /** A commit message: a subject for people, and JSON. */
    String text() {
        Struct json = Struct.EMPTY
                .with("formatVersion", Decimal.of(VERSION))
                .with("pair", pair)
                .with("run", Decimal.of(run))
                .with("a", json(a))
                .with("b", json(b))
                .with(
                        "due",
                        json(
                                due,
                                (object, point) -> object.with("a", point.a())
                                        .with("b", point.b())
                                        .with(
                                                "ancestors",
                                                point.ancestors().stream()
                                                        .sorted()
                                                        .map(Side::name)
                                                        .collect(Collectors.joining()))));
        return "Record sync " + run + "\n\n" + JsonText.pretty(json);
    }

    /** Reads a message's body. It may have been fetched from anywhere, so what will be given to git is checked. */
    static SyncRecord parse(String body) {
        if (!(Json.parse("", body) instanceof Struct json)
                || json.number("formatVersion") != VERSION
                || !json.text("pair").matches("[0-9a-f]+")) {
            throw new IllegalArgumentException();
        }
        return new SyncRecord(
                json.text("pair"),
                json.number("run"),
                end(json.struct("a")),
                end(json.struct("b")),
                byObject(
                        json.list("due"),
                        object -> new Point(
                                id(object, "a", true),
                                id(object, "b", true),
                                Stream.of(Side.values())
                                        .filter(side -> object.text("ancestors").contains(side.name()))
                                        .collect(Collectors.toSet()))));
    }

    private static Struct json(End end) {
        return Struct.EMPTY
                .with("number", Decimal.of(end.number()))
                .with("branch", end.branch())
                .with("folder", end.folder())
                .with("before", end.before())
                .with("after", end.after())
                .with("received", json(end.received(), (object, since) -> object.with("since", since)));
    }

    private static End end(Struct json) {
        return new End(
                json.number("number"),
                json.text("branch"),
                json.text("folder"),
                id(json, "before", false),
                id(json, "after", false),
                byObject(json.list("received"), object -> id(object, "since", true)));
    }

    private static <T> ValueList json(Map<ObjectKey, T> objects, BiFunction<Struct, T, Struct> members) {
        return JsonValues.list(
                new TreeMap<>(objects).entrySet(),
                object -> members.apply(JsonValues.keyed(object.getKey()), object.getValue()));
    }

    private static <T> Map<ObjectKey, T> byObject(List<Struct> objects, Function<Struct, T> value) {
        Map<ObjectKey, T> values = new TreeMap<>();
        objects.forEach(
                object -> values.put(new ObjectKey(object.text("type"), object.text("name")), value.apply(object)));
        return values;
    }

    private static String id(Struct json, String member, boolean mayBeEmpty) {
        String id = json.text(member);
        if (!id.matches("[0-9a-f]{40,64}") && !(mayBeEmpty && id.isEmpty())) {
            throw new IllegalArgumentException();
        }
        return id;
    }
}
