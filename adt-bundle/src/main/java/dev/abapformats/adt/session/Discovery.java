package dev.abapformats.adt.session;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a system says that it serves. Releases leave much out, so it never keeps a request from being tried. */
public final class Discovery {
    /** Before the log-on, nothing is known. */
    public static final Discovery SILENT = new Discovery(List.of());

    private final Map<String, List<String>> mediaTypes = new HashMap<>();

    public Discovery(List<Node> collections) {
        for (Node collection : collections) {
            List<String> accepted = mediaTypes.computeIfAbsent(
                    collection.text("@href").replaceFirst("^.*?" + Names.BASE, ""), any -> new ArrayList<>());
            collection.all("accept").stream()
                    .map(accept -> accept.text("").strip())
                    .filter(type -> type.matches("[\\w./-]+\\+xml"))
                    .forEach(accepted::add);
        }
    }

    public boolean serves(Kind kind) {
        return mediaTypes.containsKey(kind.collection());
    }

    /** Whether it names a media type too. An older release has the collection of packages for other purposes only. */
    public boolean describes(Kind kind) {
        return !mediaTypes.getOrDefault(kind.collection(), List.of()).isEmpty();
    }

    /** The newest media type of a kind's metadata that both sides know. */
    public String mediaType(Kind kind) {
        List<String> offered = mediaTypes.getOrDefault(kind.collection(), List.of());
        return kind.mediaTypes().stream()
                .filter(offered::contains)
                .findFirst()
                .orElse((offered.isEmpty() ? kind.mediaTypes() : offered).getFirst());
    }

    /** The header that asks for a kind's metadata. Where a release names no version, any will have to do. */
    public String accept(Kind kind) {
        List<String> offered = mediaTypes.getOrDefault(kind.collection(), List.of());
        return Stream.concat(
                        kind.mediaTypes().stream(),
                        offered.isEmpty() ? Stream.of("application/*;q=0.1") : offered.stream())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
