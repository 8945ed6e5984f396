package dev.abapformats.engine.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.check.Locator;
import dev.abapformats.engine.check.ObjectValidator;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.repository.ObjectVersion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes what a system says about a line of the files that it was sent back to the files of the source. */
final class SourceLines {
    private SourceLines() {}

    static Diagnostic locate(Diagnostic message, ObjectFiles sent, PushSource source) {
        ObjectVersion version = source.versionOf(sent.key());
        Diagnostic about = message.in("", 0).about(sent.key());
        if (!version.exists() || version.entry().files().isEmpty()) {
            return about;
        }
        Bytes file = sent.files().get(message.file());
        List<String> lines = file == null ? List.of() : linesOf(file.decode(UTF_8));
        Diagnostic placed = about.in(Locator.principal(version.entry().files()));
        try {
            if (!lines.isEmpty()) {
                placed = find(about, lines, Math.clamp(message.line() - 1L, 0, lines.size() - 1), version);
                placed = message.line() > 0 ? placed : placed.in(placed.file(), 0);
            }
        } catch (FormatException goneSinceThePlan) {
            // The object's name has to do.
        }
        return new Findings(version.entry()).locate(placed.at(""));
    }

    /** What was sent may be merged, or have another head, so this takes the same line with the most same neighbours. */
    private static Diagnostic find(Diagnostic message, List<String> sent, int at, ObjectVersion version) {
        AbapObject object = version.model();
        Diagnostic best = null;
        int most = 0;
        for (Map.Entry<String, String> role : object.sources().entrySet()) {
            List<String> own = linesOf(role.getValue());
            for (int line = 0; line < own.size(); line++) {
                int shared = shared(sent, at, own, line, 1);
                shared += shared == 0 ? 0 : shared(sent, at, own, line, -1);
                if (shared > most) {
                    most = shared;
                    best = message.in("", line + 1).at("sources[" + role.getKey() + "]");
                }
            }
        }
        if (best != null) {
            return ObjectValidator.inSource(version, best);
        }
        // A table's DDL and a function module's signature are made of values.
        Stream<String> names = Pattern.compile("[\\w/]{2,}")
                .matcher(sent.get(at))
                .results()
                .map(word -> word.group().toUpperCase(Locale.ROOT))
                .filter(word -> !word.matches("KEY|VALUE|TYPE|INCLUDE"));
        return new Locator(version.repository(), version.files())
                .place(message, Stream.concat(Stream.of(sent.get(at)), names).toList());
    }

    private static int shared(List<String> one, int from, List<String> other, int otherFrom, int step) {
        int count = 0;
        for (int i = from, j = otherFrom;
                i >= 0
                        && j >= 0
                        && i < one.size()
                        && j < other.size()
                        && one.get(i).equals(other.get(j));
                i += step, j += step) {
            count++;
        }
        return count;
    }

    private static List<String> linesOf(String text) {
        return text.lines().map(String::strip).toList();
    }
}
