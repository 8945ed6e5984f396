package dev.abapformats.gcts.objects;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.types.enhancement.TextFile;
import dev.abapformats.toolkit.abap.CdsOutline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a system generates an object from. Such objects travel in gCTS only because transports list them. */
final class Origins {
    private Origins() {}

    static Optional<ObjectKey> of(
            ObjectFiles files, Environment environment, List<ObjectEntry> objects, FormatContext context) {
        return switch (files.key().type()) {
            case "OA2S" -> serviceOf(files, environment, objects);
            case "STOB" -> definitionOf(files.key().name(), objects, context);
            case TextFile.TYPE ->
                TextFile.holderOf(mainOf(files, environment), files.key().name(), objects, context);
            default -> Optional.empty();
        };
    }

    private static Struct mainOf(ObjectFiles files, Environment environment) {
        return Orphans.mainIn(
                files.key(),
                ParsedFiles.parse(files, environment, true).values().members());
    }

    /** An OAuth scope names the service that it was made for. */
    private static Optional<ObjectKey> serviceOf(
            ObjectFiles scope, Environment environment, List<ObjectEntry> objects) {
        return mainOf(scope, environment).list("OA2_SD_SC").stream()
                .flatMap(row -> objects.stream()
                        .map(ObjectEntry::key)
                        .filter(key -> key.type().equals(row.text("OBJECT"))
                                && key.name().equals(row.text("OBJ_NAME"))))
                .findFirst();
    }

    /** An entity comes from the data definition that defines it, which most often has its name. */
    private static Optional<ObjectKey> definitionOf(String entity, List<ObjectEntry> objects, FormatContext context) {
        return Stream.concat(
                        Stream.of(new ObjectKey("DDLS", entity)),
                        objects.stream()
                                .map(ObjectEntry::key)
                                .filter(key -> key.type().equals("DDLS")))
                .filter(key -> context.find(key)
                        .map(definition -> CdsOutline.of(definition.sources().getOrDefault(AbapObject.MAIN, "")))
                        .filter(outline ->
                                !outline.isExtension() && outline.name().equals(entity))
                        .isPresent())
                .findFirst();
    }
}
