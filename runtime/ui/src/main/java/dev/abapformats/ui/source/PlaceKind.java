package dev.abapformats.ui.source;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.ui.support.EngineServices;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of place that a source may be in. */
enum PlaceKind {
    WORKSPACE("A project or folder"),
    DISK("A zip, a folder or FOLDER@REVISION on disk"),
    CACHE("The objects that were opened in this workspace"),
    SYSTEM("A system");

    private final String label;

    PlaceKind(String label) {
        this.label = label;
    }

    /** Those that the installed plug-ins can read. */
    static List<PlaceKind> available() {
        return Stream.of(values())
                .filter(place -> place != CACHE || cacheFormat().isPresent())
                .filter(place -> place != SYSTEM || !EngineServices.schemes().isEmpty())
                .toList();
    }

    /** A cache shows only a part of an application. */
    static Optional<String> cacheFormat() {
        return EngineServices.registry().listFormatPlugins().stream()
                .filter(PartialFormat.class::isInstance)
                .map(FormatPlugin::id)
                .findFirst();
    }

    @Override
    public String toString() {
        return label;
    }
}
