package dev.abapformats.commands.pages;

import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Change;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Where an old and a new text would look the same, spells out the blank or unseen characters in both. */
final class Lookalikes {
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
    private static final Pattern HIDDEN = Pattern.compile("[\\p{Cf}\\p{Zs}\\t&&[^ ]]");

    private Lookalikes() {}

    static Change reveal(Change change) {
        if (change.before().orElse(null) instanceof Text before
                && change.after().orElse(null) instanceof Text after
                && look(before.value()).equals(look(after.value()))) {
            return new Change(
                    change.kind(),
                    change.path(),
                    Optional.of(new Text(spelled(before.value()))),
                    Optional.of(new Text(spelled(after.value()))),
                    "");
        }
        return change.patch().contains("\n-") && change.patch().contains("\n+")
                ? new Change(
                        change.kind(),
                        change.path(),
                        change.before(),
                        change.after(),
                        reveal(change.patch()),
                        change.oldText(),
                        change.newText())
                : change;
    }

    private static String reveal(String patch) {
        List<String> lines = List.of(patch.split("\n"));
        Map<String, Set<String>> textsByLook = new HashMap<>();
        for (String line : lines) {
            if (isEdit(line)) {
                textsByLook
                        .computeIfAbsent(look(line.substring(1)), first -> new HashSet<>())
                        .add(line.substring(1));
            }
        }
        StringBuilder revealed = new StringBuilder();
        for (String line : lines) {
            boolean hasTwin = isEdit(line)
                    && textsByLook
                                    .getOrDefault(look(line.substring(1)), Set.of())
                                    .size()
                            > 1;
            revealed.append(hasTwin ? spelled(line) : line).append('\n');
        }
        return revealed.toString();
    }

    private static boolean isEdit(String line) {
        return line.startsWith("+") || line.startsWith("-");
    }

    private static String look(String text) {
        return UNSEEN.matcher(ODD_SPACE.matcher(text).replaceAll(" "))
                .replaceAll("")
                .stripTrailing();
    }

    private static String spelled(String text) {
        String named = HIDDEN.matcher(text)
                .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)));
        int end = named.length();
        while (end > 0 && named.charAt(end - 1) == ' ') {
            end--;
        }
        return named.substring(0, end) + "·".repeat(named.length() - end);
    }
}
