package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that is not as its format would write it.
 *
 * @param file its name or path
 * @param actual what it holds
 * @param proper what the format would write
 */
public record LayoutDeviation(String file, Bytes actual, Bytes proper) {

    /** The departures among an object's files. Only those that the format writes under the same name are looked at. */
    public static List<LayoutDeviation> of(OpenRepository repository, ObjectFiles files, AbapObject object) {
        return of(files, repository.format().write(object, repository.context(true, new Findings())));
    }

    static List<LayoutDeviation> of(ObjectFiles files, Map<String, Bytes> rewritten) {
        List<LayoutDeviation> departures = new ArrayList<>();
        Map<String, Bytes> written = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        written.putAll(rewritten);
        files.files().forEach((name, actual) -> add(departures, name, actual, written.get(name)));
        return departures;
    }

    /** The departures among the format's own files. */
    public static List<LayoutDeviation> ofDescriptors(OpenRepository repository) {
        List<LayoutDeviation> departures = new ArrayList<>();
        if (repository.isDescribed()) {
            RepositoryLayout layout = repository.format().layout(repository.context(true, new Findings()));
            Map<String, Bytes> written = repository.format().call(() -> layout.descriptors(repository.objects()));
            for (String path : repository.index().descriptors()) {
                add(departures, path, IoFailures.read(repository.tree(), path), written.get(path));
            }
        }
        return departures;
    }

    private static void add(List<LayoutDeviation> departures, String file, Bytes actual, @Nullable Bytes proper) {
        if (proper != null && !proper.equals(actual)) {
            departures.add(new LayoutDeviation(file, actual, proper));
        }
    }

    /** Whether both hold the same values. This is judged on the files, so that it does not rest on the format's word. */
    public boolean isOnlyLayout() {
        try {
            String before = text(actual);
            String after = text(proper);
            if (TextFiles.withFinalNewline(before).equals(TextFiles.withFinalNewline(after))) {
                return before.indexOf('\0') < 0;
            }
            if (hasExtension(".xml")) {
                return Xml.parse(file, before).equals(Xml.parse(file, after));
            }
            return hasExtension(".json") && Json.parse(file, before).equals(Json.parse(file, after));
        } catch (FormatException notText) {
            return false;
        }
    }

    /** The finding for a departure that is only layout. */
    public Diagnostic finding() {
        List<String> faults = new ArrayList<>();
        boolean isUtf8 = actual.decode(StandardCharsets.UTF_8).indexOf('\uFFFD') < 0;
        if (!isUtf8) {
            faults.add("is not in UTF-8");
        } else if (hasBom(actual) != hasBom(proper)) {
            faults.add(hasBom(actual) ? "has a byte-order mark" : "lacks the byte-order mark");
        }
        if (isUtf8
                && count(actual, '\r') != count(proper, '\r')
                && (count(actual, '\r') == 0 || count(proper, '\r') == 0)) {
            faults.add(count(actual, '\r') > 0 ? "has CRLF line ends" : "has LF line ends instead of CRLF");
        }
        String before = text(actual);
        String after = text(proper);
        int line = 1;
        if (!before.stripTrailing().equals(after.stripTrailing())) {
            line = TextFiles.lineAt(before, Math.max(0, Arrays.mismatch(before.toCharArray(), after.toCharArray())));
            faults.add("is indented, ordered or escaped in another way");
        } else if (!before.equals(after)) {
            line = faults.isEmpty()
                    ? TextFiles.lineAt(before, before.stripTrailing().length())
                    : 1;
            faults.add(
                    before.length() < after.length() ? "lacks the final newline" : "has a newline too many at its end");
        }
        String last = faults.isEmpty() ? "has mixed line ends" : faults.remove(faults.size() - 1);
        String how = faults.isEmpty() ? last : String.join(", ", faults) + " and " + last;
        return Diagnostic.warning(Codes.CONVENTION, "The file " + how + ". Run \"abap-formats normalize\".")
                .in(file, line);
    }

    private String text(Bytes content) {
        return hasExtension(".xml") ? TextFiles.withLf(Xml.decode(file, content)) : TextFiles.read(file, content);
    }

    private boolean hasExtension(String extension) {
        return file.regionMatches(true, file.length() - extension.length(), extension, 0, extension.length());
    }

    private static boolean hasBom(Bytes content) {
        return content.size() >= 3 && content.at(0) == 0xEF && content.at(1) == 0xBB && content.at(2) == 0xBF;
    }

    private static long count(Bytes content, char wanted) {
        return IntStream.range(0, content.size())
                .filter(at -> content.at(at) == wanted)
                .count();
    }
}
