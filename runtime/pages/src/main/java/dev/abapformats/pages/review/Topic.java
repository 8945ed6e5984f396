package dev.abapformats.pages.review;

import dev.abapformats.api.support.Plural;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The changed things of one kind, for a card's header: "5 methods LEND, RETURN, …".
 *
 * @param inSight how many of the names the header has room for
 */
public record Topic(String noun, List<String> names, int inSight) {
    /** What a reviewer looks for first, since a file's diff shows it worst. The others follow as they were met. */
    private static final List<String> FIRST = List.of("screen", "GUI status", "field", "function module", "method");

    /** The characters that a header has for names. Its topics share them. */
    private static final int ROOM = 100;

    static List<Topic> of(Stream<Mention> mentions) {
        Map<String, List<String>> names = mentions.distinct()
                .sorted(Comparator.comparingInt(
                        mention -> FIRST.contains(mention.noun()) ? FIRST.indexOf(mention.noun()) : FIRST.size()))
                .collect(Collectors.groupingBy(
                        Mention::noun, LinkedHashMap::new, Collectors.mapping(Mention::name, Collectors.toList())));
        return names.entrySet().stream()
                .map(same -> new Topic(same.getKey(), same.getValue(), fitting(same.getValue(), ROOM / names.size())))
                .toList();
    }

    private static int fitting(List<String> names, int room) {
        int count = 0;
        for (int used = 0; count < names.size() && used + names.get(count).length() <= room; count++) {
            used += names.get(count).length() + ", ".length();
        }
        return Math.max(1, count);
    }

    public String heading() {
        return noun.isEmpty() || names.size() == 1
                ? noun
                : Plural.count(
                        names.size(),
                        noun,
                        noun.replaceFirst("(?<=[^aeo])y$", "ie").replaceFirst("(?<=[sx])$", "e") + "s");
    }

    public List<String> first() {
        return names.subList(0, Math.min(names.size(), inSight));
    }

    public boolean hasMore() {
        return names.size() > inSight;
    }

    public String allNames() {
        return String.join("\n", names);
    }
}
