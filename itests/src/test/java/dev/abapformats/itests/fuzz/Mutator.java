package dev.abapformats.itests.fuzz;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages bytes, texts and values at random, in the ways that most often reach a parser's rare branches. */
final class Mutator {
    private static final List<String> TOKENS = List.of(
            "\"",
            "'",
            "`",
            "|",
            "\\",
            "\n",
            "\r",
            "\0",
            " ",
            ".",
            ",",
            ":",
            ";",
            "=",
            "==",
            "#",
            "##",
            "@",
            "*",
            "/",
            "//",
            "/*",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&",
            "%",
            "%2",
            "-",
            "_",
            "!",
            "$",
            "../",
            "\\u00",
            "&#0;",
            "]]>",
            "\uFEFF",
            "\u00DF",
            "\u0130",
            "\uD83D\uDCDA",
            "0",
            "-1",
            "99999999999",
            "2147483647",
            "1e999",
            "null",
            "[]",
            "{}",
            "X",
            "\"\"",
            "ENDCLASS.",
            "ENDMETHOD.",
            "METHOD ",
            "CLASS ",
            "FUNCTION ",
            "BEGIN OF ",
            " TYPE ",
            " include ",
            " extend ",
            "msgid ");
    private static final Pattern WORD = Pattern.compile("[\\w/]+");
    private static final Pattern SCALAR =
            Pattern.compile("(?<=>)[^<\\n]*+(?=</)|(?<=: ?\")[^\"\\n]*+(?=\")|(?<=: ?)\\d++|(?<==)[^=\\n]*+(?=\\n)");
    private static final Pattern ENCODED = Pattern.compile("[A-Za-z0-9+/]{64,}+={0,2}");

    private final Random random;

    Mutator(Random random) {
        this.random = random;
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    Bytes bytes(Bytes content) {
        return oneIn(12)
                ? Bytes.of(flipped(content.toArray()))
                : Bytes.utf8(text(content.decode(StandardCharsets.UTF_8)));
    }

    String text(String text) {
        String result = once(text);
        while (oneIn(2)) {
            result = once(result);
        }
        return result;
    }

    /** Damages the bytes inside a run of hex or Base64, and keeps the encoding sound. */
    Bytes payload(Bytes content) {
        return Bytes.utf8(replace(content.decode(StandardCharsets.UTF_8), ENCODED, run -> {
            if (run.length() % 2 == 0 && run.chars().allMatch(HexFormat::isHexDigit)) {
                return HexFormat.of()
                        .withUpperCase()
                        .formatHex(flipped(HexFormat.of().parseHex(run)));
            }
            return run.length() % 4 == 0
                    ? Base64.getEncoder()
                            .encodeToString(flipped(Base64.getDecoder().decode(run)))
                    : run;
        }));
    }

    /** A tree with one value changed, removed or repeated. */
    Value value(Value value) {
        if (value instanceof Struct struct && !struct.isEmpty() && !oneIn(20)) {
            Map<String, Value> members = new LinkedHashMap<>(struct.members());
            members.compute(
                    pick(List.copyOf(members.keySet())),
                    (name, member) -> member == null || oneIn(8) ? null : value(member));
            return Struct.of(members);
        }
        if (value instanceof ValueList list && !list.items().isEmpty() && !oneIn(20)) {
            List<Value> items = new ArrayList<>(list.items());
            int at = random.nextInt(items.size());
            items.add(at, value(oneIn(4) ? items.get(at) : items.remove(at)));
            return new ValueList(items);
        }
        if (value instanceof Text text && !oneIn(8)) {
            return new Text(text(text.value()));
        }
        return pick(List.of(
                new Text(pick(TOKENS)),
                Decimal.of(-1),
                Decimal.of(1L << 40),
                Flag.TRUE,
                NullValue.NULL,
                Struct.EMPTY,
                ValueList.EMPTY));
    }

    private String once(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(oneIn(4) ? 200 : 6));
        return switch (random.nextInt(12)) {
            case 0, 1 -> text.substring(0, from) + pick(TOKENS) + text.substring(from);
            case 2 -> text.substring(0, from) + text.substring(oneIn(6) ? text.length() : to);
            case 3 ->
                text.substring(0, from) + text.substring(from, to).repeat(oneIn(20) ? 300 : 2) + text.substring(to);
            case 4 -> replace(text, WORD, word -> oneIn(2) ? pick(TOKENS) : word.toLowerCase(Locale.ROOT));
            case 5 ->
                replace(
                        text,
                        WORD,
                        word -> pick(WORD.matcher(text).results().toList()).group());
            case 6, 7 -> lines(text);
            case 8 ->
                replace(
                        text,
                        SCALAR,
                        scalar -> pick(SCALAR.matcher(text).results().toList()).group());
            default ->
                replace(
                        text,
                        SCALAR,
                        scalar -> pick(List.of("", pick(TOKENS), scalar + pick(TOKENS), scalar.repeat(9))));
        };
    }

    private String lines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int from = random.nextInt(lines.size());
        List<String> chosen = lines.subList(from, Math.min(lines.size(), from + 1 + random.nextInt(oneIn(2) ? 1 : 12)));
        List<String> copy = List.copyOf(chosen);
        if (oneIn(2)) {
            chosen.clear();
        }
        if (oneIn(2)) {
            lines.addAll(oneIn(2) ? from : random.nextInt(lines.size() + 1), copy);
        }
        return String.join("\n", lines);
    }

    private String replace(String text, Pattern pattern, UnaryOperator<String> change) {
        List<MatchResult> matches = pattern.matcher(text).results().toList();
        if (matches.isEmpty()) {
            int at = random.nextInt(text.length() + 1);
            return text.substring(0, at) + pick(TOKENS) + text.substring(at);
        }
        MatchResult match = pick(matches);
        return text.substring(0, match.start()) + change.apply(match.group()) + text.substring(match.end());
    }

    /** Headers decide the most, so half of the damage goes to the first bytes. */
    private byte[] flipped(byte[] bytes) {
        byte[] result = oneIn(8) ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes;
        for (int left = 1 + random.nextInt(3); left > 0 && result.length > 0; left--) {
            result[random.nextInt(oneIn(2) ? result.length : Math.min(result.length, 32))] = (byte) random.nextInt(256);
        }
        return result;
    }
}
