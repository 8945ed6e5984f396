package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Node;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Packages, message classes and service bindings. */
final class Applications {
    private Applications() {}

    static void readPackage(Values values, Node node) {
        // Despite its name, isAddingObjectsAllowed is set for the packages that can hold no objects.
        values.take(node, """
                attributes@packageType            generalInformation.type
                attributes@isAddingObjectsAllowed generalInformation.isAddingObjectsNotAllowed
                attributes@isEncapsulated         generalInformation.isEncapsulated
                attributes@recordChanges          generalInformation.supportsRecordChanges
                attributes@languageVersion        generalInformation.defaultAbapLanguageVersion
                applicationComponent@name         generalInformation.applicationComponent
                transport/softwareComponent@name  generalInformation.softwareComponent
                transport/transportLayer@name     generalInformation.transportLayer
                superPackage@name                 generalInformation.superPackage
                """);
        for (Node accesses : node.all("useAccesses")) {
            values.list(
                    "useAccesses",
                    accesses.all("useAccess"),
                    (item, access) ->
                            item.take(access, "packageInterfaceRef@name packageInterface  @severity severity"));
        }
    }

    static void readMessages(Input input, Node node) {
        input.values().list("messages", node.all("messages"), (item, message) -> {
            item.take(message, "@msgno number").set("text", message.text("@msgtext"));
            // Other formats tell this from the absence of a long text.
            message.find("@selfexplainatory");
        });
        if (input.shown().hasForeignTexts()) {
            input.shown().markPartial("messages");
        }
    }

    static void readBinding(Values values, Node node) {
        values.take(node, "@contract contract  @published published  binding@category bindingTypeCategory")
                .set("bindingType", (node.text("binding@type") + " " + node.text("binding@version")).strip())
                .list(
                        "services",
                        node.all("services"),
                        (service, element) -> service.take(element, "@name name")
                                .list("versions", element.all("content"), Applications::readVersion));
    }

    private static void readVersion(Values version, Node content) {
        String number = Stream.of("@version", "@minorVersion", "@patchVersion")
                .map(part -> ("0" + content.text(part)).replaceFirst("^0+(?=.)", ""))
                .collect(Collectors.joining("."));
        version.set("serviceVersion", number)
                .take(
                        content,
                        "serviceDefinition@name serviceDefinition  @buildVersion serviceBuildVersion  @releaseState releaseState");
    }
}
