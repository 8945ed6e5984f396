package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.TextFiles;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a format that embeds AFF files keeps beyond their content: file names such as {@code #ns#name}, and the line
 * ends of sources other than ABAP, which abapGit passes through as the system has them.
 */
final class EmbeddedSpelling {
    private static final String NAME = "name";
    private static final String CRLF = "crlf";
    private static final String OPEN_END = "openEnd";

    private EmbeddedSpelling() {}

    private static boolean isPassedThrough(String suffix) {
        return suffix.equals("acds") || suffix.equals("abdl");
    }

    /** The departures from AFF's conventions, by suffix. */
    static Struct of(AffInput input) {
        Map<String, Value> departures = new TreeMap<>();
        input.names().forEach((suffix, name) -> {
            Struct file = Struct.EMPTY;
            if (!name.equalsIgnoreCase(AffNames.filename(input.key(), suffix))) {
                file = file.with(NAME, name);
            }
            if (isPassedThrough(suffix) && input.documents().get(suffix) instanceof Text) {
                String text = TextFiles.decode(name, input.content(suffix), StandardCharsets.UTF_8);
                file = TextFiles.startsWithCrLf(text) && !isConverted(input) ? file.with(CRLF, Flag.TRUE) : file;
                file = text.endsWith("\n") ? file : file.with(OPEN_END, Flag.TRUE);
            }
            if (!file.isEmpty()) {
                departures.put(suffix, file);
            }
        });
        return Struct.of(departures);
    }

    /** The JSON is written with LF, so CRLF there is the work of a checkout. */
    private static boolean isConverted(AffInput input) {
        return input.names().containsKey(AffNames.METADATA)
                && TextFiles.startsWithCrLf(input.content(AffNames.METADATA).decode(StandardCharsets.ISO_8859_1));
    }

    static String filename(Struct departure, ObjectKey key, String suffix) {
        String name = departure.text(NAME);
        boolean fits = !name.isEmpty()
                && AffNames.parse(name).filter(file -> file.key().equals(key)).isPresent();
        return fits ? name : AffNames.filename(key, suffix);
    }

    static Value applied(Struct departure, Value document) {
        if (departure.isEmpty() || !(document instanceof Text source)) {
            return document;
        }
        String text = source.value();
        text = departure.flag(OPEN_END) && text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
        return new Text(departure.flag(CRLF) ? TextFiles.withCrLf(text) : text);
    }
}
