package dev.abapformats.gcts.objects;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.types.enhancement.TextFile;
import dev.abapformats.toolkit.abap.CdsOutline;
import dev.abapformats.toolkit.content.DialogRows;
import dev.abapformats.toolkit.content.TableContent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a system generates an object from. Such objects travel in gCTS only because transports list them. */
final class Origins {
    private Origins() {}

    static Optional<ObjectKey> of(
            ObjectFiles files, Conventions conventions, List<ObjectEntry> objects, FormatContext context) {
        return switch (files.key().type()) {
            case "OA2S" -> bindingOf(mainOf(files, conventions), objects, context);
            case "STOB" -> definitionOf(files.key().name(), objects, context);
            case TextFile.TYPE ->
                TextFile.holderOf(mainOf(files, conventions), files.key().name(), objects, context);
            case TableContent.TYPE ->
                context.find(files.key()).flatMap(content -> DialogRows.holderOf(content, context));
            default -> Optional.empty();
        };
    }

    private static Struct mainOf(ObjectFiles files, Conventions conventions) {
        return Orphans.mainIn(
                files.key(),
                ParsedFiles.parse(files, conventions, true).values().members());
    }

    /** Publishing a service binding makes an OAuth scope for its service. For any other service a person makes one. */
    private static Optional<ObjectKey> bindingOf(Struct scope, List<ObjectEntry> objects, FormatContext context) {
        Set<String> services = scope.list("OA2_SD_SC").stream()
                .filter(row -> row.text("OBJECT").equals("IWSG")
                        && !row.text("OBJ_NAME").isBlank())
                .flatMap(row -> context.find(new ObjectKey("IWSG", row.text("OBJ_NAME"))).stream())
                .map(service -> service.properties().text("namespace").replace("/SAP/", "")
                        + service.properties().text("serviceName"))
                .collect(Collectors.toSet());
        return objects.stream()
                .map(ObjectEntry::key)
                .filter(key -> key.type().equals("SRVB"))
                .filter(key -> context.find(key).stream()
                        .flatMap(binding -> binding.properties().list("services").stream())
                        .anyMatch(service -> services.contains(service.text("name"))))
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
