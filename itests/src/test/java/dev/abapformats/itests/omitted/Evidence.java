package dev.abapformats.itests.omitted;

import dev.abapformats.itests.omitted.Marks.Mark;
import dev.abapformats.toolkit.text.Resources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The reasons for which values may be left out, from {@code evidence.txt}. That file explains its own notation.
 *
 * @param reasons in the order of the page
 */
public record Evidence(List<Reason> reasons) {
    /** More types than these are not named one by one. */
    private static final int NAMED_TYPES = 6;

    /** What a line says of its names. */
    enum Kind {
        /** The declarations mark them. */
        MARKED,
        /** Code leaves them out of some rows, or of a file that is no table. */
        CHOSEN,
        /** A value is carried or reported, but a blank is filled in. */
        FILLED
    }

    record Claim(Kind kind, List<String> places, String name) {
        boolean covers(Mark mark) {
            return name.equals(mark.name()) && (places.contains("*") || places.contains(mark.place()));
        }
    }

    record Reason(String title, StringBuilder text, List<Claim> claims) {}

    /** Reads the file. */
    public static Evidence load() {
        List<Reason> reasons = new ArrayList<>();
        for (String line : Resources.lines(Evidence.class, "evidence.txt")) {
            if (line.startsWith("[")) {
                reasons.add(new Reason(line.substring(1, line.length() - 1), new StringBuilder(), new ArrayList<>()));
            } else if (line.startsWith(" ")) {
                reasons.getLast().claims().addAll(claimsIn(List.of(line.strip().split(" +"))));
            } else {
                reasons.getLast().text().append(line).append('\n');
            }
        }
        return new Evidence(reasons);
    }

    private static List<Claim> claimsIn(List<String> line) {
        Kind kind = switch (line.getFirst()) {
            case "some" -> Kind.CHOSEN;
            case "blank" -> Kind.FILLED;
            default -> Kind.MARKED;
        };
        List<String> words = line.subList(kind == Kind.MARKED ? 0 : 1, line.size());
        List<String> places = List.of(words.getFirst().split(","));
        return words.stream().skip(1).map(name -> new Claim(kind, places, name)).toList();
    }

    /** The marks that no reason names. */
    public List<String> unexplained() {
        return Marks.ALL.keySet().stream()
                .filter(mark -> reasonFor(Kind.MARKED, mark).isEmpty())
                .map(Mark::toString)
                .toList();
    }

    /** What the reasons name though nothing is marked so. */
    public List<String> outdated() {
        return reasons.stream()
                .flatMap(reason -> reason.claims().stream())
                .filter(claim -> claim.kind() == Kind.MARKED
                        && Marks.ALL.keySet().stream().noneMatch(claim::covers))
                .map(claim -> String.join(",", claim.places()) + " " + claim.name())
                .toList();
    }

    /** Whether the page lists a column or element, by itself or with its table. */
    boolean names(Mark mark) {
        return Marks.ALL.containsKey(mark)
                || Marks.ALL.containsKey(new Mark(mark.place(), Marks.ALL_ROWS))
                || reasonFor(Kind.CHOSEN, mark).isPresent();
    }

    /** Whether the page lists a column for any table of gCTS. */
    boolean namesEverywhere(Mark mark) {
        return names(new Mark(Marks.ANY_TABLE, mark.name()));
    }

    /** Whether the page lists a property, or one that holds it. */
    boolean namesProperty(String path) {
        return Marks.ALL.containsKey(new Mark(Marks.MODEL, path))
                || (path.contains(".") && namesProperty(path.substring(0, path.lastIndexOf('.'))));
    }

    /** Whether the page says that a blank there is filled in. */
    boolean fillsIn(Mark mark) {
        return reasonFor(Kind.FILLED, mark).isPresent();
    }

    /** A reason that names the place goes before one for all places. */
    private Optional<Reason> reasonFor(Kind kind, Mark mark) {
        return reasonFor(kind, mark, mark.place()).or(() -> reasonFor(kind, mark, "*"));
    }

    private Optional<Reason> reasonFor(Kind kind, Mark mark, String place) {
        return reasons.stream()
                .filter(reason -> reason.claims().stream()
                        .anyMatch(claim -> claim.kind() == kind
                                && claim.covers(mark)
                                && claim.places().contains(place)))
                .findFirst();
    }

    /** A section of the manual for each reason, with its values folded away, so that the reasons can be read. */
    public String page() {
        return reasons.stream()
                .map(reason -> "## " + reason.title() + "\n\n" + reason.text() + tableOf(reason))
                .collect(Collectors.joining("\n"));
    }

    private String tableOf(Reason reason) {
        Map<List<String>, List<String>> names = new LinkedHashMap<>();
        Marks.ALL.forEach((mark, types) -> {
            if (reason.equals(reasonFor(Kind.MARKED, mark).orElse(null)) && mark.hasName()) {
                names.computeIfAbsent(List.of(typesIn(types), placeOf(mark.place())), _ -> new ArrayList<>())
                        .add(mark.name().equals(Marks.ALL_ROWS) ? "the whole table" : "`" + mark.name() + "`");
            }
        });
        for (Claim claim : reason.claims()) {
            for (String place : claim.kind() == Kind.MARKED ? List.<String>of() : claim.places()) {
                names.computeIfAbsent(List.of(typesIn(Marks.typesWith(place)), placeOf(place)), _ -> new ArrayList<>())
                        .add("`" + claim.name() + "`");
            }
        }
        // The places of a type that have the same values share a line.
        Map<String, Map<String, Set<String>>> lines = new TreeMap<>();
        names.forEach((where, values) -> lines.computeIfAbsent(where.getFirst(), _ -> new LinkedHashMap<>())
                .computeIfAbsent(String.join(", ", new TreeSet<>(values)), _ -> new TreeSet<>())
                .add(where.getLast()));
        StringBuilder table = new StringBuilder("| Types | Where | Values |\n|---|---|---|\n");
        lines.forEach((types, rows) -> rows.forEach((values, places) ->
                table.append("| %s | %s | %s |\n".formatted(types, String.join(", ", places), values))));
        return lines.isEmpty() ? "" : "\n<details><summary>The values</summary>\n\n" + table + "\n</details>\n";
    }

    private static String typesIn(Set<String> types) {
        return types.isEmpty() ? "any" : types.size() > NAMED_TYPES ? "many" : String.join(", ", types);
    }

    private static String placeOf(String place) {
        return switch (place) {
            case Marks.MODEL -> "the model";
            case Marks.ANY_TABLE -> "any table of gCTS";
            default -> "`" + place + "`";
        };
    }
}
