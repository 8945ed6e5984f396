package dev.abapformats.commands.review;

import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks objects by type and name, in any case. Without types or without names, any will do. */
final class KeyFilter implements Predicate<ObjectKey> {
    private final List<String> types;
    private final List<Pattern> names;

    KeyFilter(List<String> types, List<String> names) {
        this.types = types.stream()
                .map(type -> type.strip().toUpperCase(Locale.ROOT))
                .toList();
        this.names = names.stream().map(KeyFilter::glob).toList();
    }

    @Override
    public boolean test(ObjectKey key) {
        return (types.isEmpty() || types.contains(key.type()))
                && (names.isEmpty()
                        || names.stream()
                                .anyMatch(name -> name.matcher(key.name()).matches()));
    }

    private static Pattern glob(String pattern) {
        String regex = Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
