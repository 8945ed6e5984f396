package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Packages, message classes and service bindings. */
final class Applications {
    /** Despite its name, isAddingObjectsAllowed is set for the packages that can hold no objects. */
    private static final String PACKAGE = """
            attributes@packageType            generalInformation.type
            attributes@isAddingObjectsAllowed generalInformation.isAddingObjectsNotAllowed
            attributes@isEncapsulated         generalInformation.isEncapsulated
            attributes@recordChanges          generalInformation.supportsRecordChanges
            attributes@languageVersion        generalInformation.defaultAbapLanguageVersion
            superPackage@adtcore:name         generalInformation.superPackage
            applicationComponent@name         generalInformation.applicationComponent
            transport/softwareComponent@name  generalInformation.softwareComponent
            transport/transportLayer@name     generalInformation.transportLayer
            """;

    private static final String ACCESS = "packageInterfaceRef@adtcore:name packageInterface  @severity severity";
    private static final String VERSION =
            "serviceDefinition@adtcore:name serviceDefinition  @buildVersion serviceBuildVersion";
    private static final List<String> VERSION_PARTS = List.of("@version", "@minorVersion", "@patchVersion");

    private Applications() {}

    static void readPackage(Values values, Node node) {
        values.take(node, PACKAGE);
        for (Node accesses : node.all("useAccesses")) {
            values.list("useAccesses", accesses.all("useAccess"), (item, access) -> item.take(access, ACCESS));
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
        String number = VERSION_PARTS.stream()
                .map(part -> ("0" + content.text(part)).replaceFirst("^0+(?=.)", ""))
                .collect(Collectors.joining("."));
        version.set("serviceVersion", number).take(content, VERSION + "  @releaseState releaseState");
    }

    static void writePackage(ValueWriter values, Element document) {
        if (document.find("attributes").isEmpty()) {
            // A new package needs them all, in this order, even if they are empty.
            Stream.of(
                            "attributes",
                            "superPackage",
                            "applicationComponent",
                            "transport/softwareComponent",
                            "transport/transportLayer",
                            "translation",
                            "useAccesses",
                            "packageInterfaces",
                            "subPackages")
                    .forEach(document::at);
            document.set("transport/transportLayer@name", "");
        }
        values.put(document, PACKAGE);
        if (values.differs("useAccesses")) {
            values.list(
                    "useAccesses", document.at("useAccesses"), "useAccess", (item, access) -> item.put(access, ACCESS));
        }
    }

    /** A message that stays keeps its other attributes. */
    static void writeMessages(ValueWriter values, Element document) {
        Map<String, String> texts = new LinkedHashMap<>();
        values.items("messages").forEach(message -> texts.put(message.text("number"), message.text("text")));
        List<Element> gone = new ArrayList<>();
        for (Element message : document.all("messages")) {
            String text = texts.remove(message.find("@msgno").orElse(""));
            if (text == null) {
                gone.add(message);
            } else if (!text.equals(message.find("@msgtext").orElse(""))) {
                message.set("@msgtext", text);
            }
        }
        document.remove("messages", gone::contains);
        document.goToEnd();
        texts.forEach((number, text) -> document.add("messages")
                .set("@msgno", number)
                .set("@msgtext", text)
                .set("@selfexplainatory", "true"));
    }

    static void writeBinding(ValueWriter values, Element document) {
        values.list(
                "services",
                document,
                "services",
                (service, element) -> service.put(element, "@name name")
                        .list("versions", element, "content", Applications::writeVersion));
        if (values.differs("bindingType")) {
            String[] words = values.text("bindingType").split(" ", 2);
            document.set("binding@type", words[0]).set("binding@version", words.length > 1 ? words[1] : "");
        }
        values.put(document, "binding@category bindingTypeCategory");
        if (values.differs("bindingType")
                && document.find("binding/implementation").isEmpty()) {
            document.set("binding/implementation@adtcore:name", "");
        }
    }

    private static void writeVersion(ValueWriter version, Element content) {
        String[] numbers = version.text("serviceVersion").split("\\.", VERSION_PARTS.size());
        content.set("@version", "0".repeat(Math.max(0, 4 - numbers[0].length())) + numbers[0]);
        for (int i = 1; i < numbers.length; i++) {
            if (!numbers[i].equals("0")) {
                content.set(VERSION_PARTS.get(i), numbers[i]);
            }
        }
        version.put(content, VERSION);
    }
}
