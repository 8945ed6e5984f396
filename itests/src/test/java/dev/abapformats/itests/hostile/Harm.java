package dev.abapformats.itests.hostile;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a failed export, a full disk or a bad copy does to a file. Its text has a character for each byte. */
enum Harm {
    EMPTIED,
    CUT,
    /** Behind an element, a row or a line, where what is left looks most like a whole. */
    CUT_AT_BOUNDARY,
    /** A block that was never written. */
    ZEROED,
    GARBLED,
    /** A length, sequence number or piece of a gCTS cluster, in a file that still parses. */
    CLUSTER_CELL;

    private static final int BLOCK = 16;
    private static final Pattern BOUNDARY = Pattern.compile("</\\w+>\\n?|[}\\]]|\\n");
    private static final Pattern CELL =
            Pattern.compile("(?:\"(?:CLUSTR|SRTF2)\": ?|<(?:CLUSTR|SRTF2)>)(\\d+)|(/wYCAQEC[\\w+/=]*)");
    private static final List<String> NUMBERS = List.of("99999999999", "-1", "7", "32000");

    /** The harmed text; the same if there is nothing to harm in this way. */
    String applyTo(String text, Random random) {
        int length = text.stripTrailing().length();
        if (length < 2) {
            return text;
        }
        int at = 1 + random.nextInt(length - 1);
        return switch (this) {
            case EMPTIED -> "";
            case CUT -> text.substring(0, at);
            case CUT_AT_BOUNDARY -> {
                List<MatchResult> ends =
                        BOUNDARY.matcher(text).region(0, length - 1).results().toList();
                yield ends.isEmpty()
                        ? text
                        : text.substring(
                                0, ends.get(random.nextInt(ends.size())).end());
            }
            case ZEROED -> overwrite(text, at, "\0");
            case GARBLED -> overwrite(text, at, "\u00ff");
            case CLUSTER_CELL -> harmCell(text, random);
        };
    }

    private static String overwrite(String text, int at, String filler) {
        return text.substring(0, at) + filler.repeat(BLOCK) + text.substring(Math.min(at + BLOCK, text.length()));
    }

    private static String harmCell(String text, Random random) {
        List<MatchResult> cells = CELL.matcher(text).results().toList();
        if (cells.isEmpty()) {
            return text;
        }
        MatchResult cell = cells.get(random.nextInt(cells.size()));
        int group = cell.group(1) != null ? 1 : 2;
        String value = group == 1
                ? NUMBERS.get(random.nextInt(NUMBERS.size()))
                : cell.group(2).substring(0, 32);
        return text.substring(0, cell.start(group)) + value + text.substring(cell.end(group));
    }
}
