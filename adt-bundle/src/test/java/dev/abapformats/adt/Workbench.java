package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** The objects of the stand-in: what a new one looks like, and what may be saved. */
final class Workbench {
    /** A collection, the type of its objects, their media type, root element and namespace, and the longest name. */
    private static final String COLLECTIONS = """
            packages                  DEVC/K   packages.v2                        package                  adt/packages              30
            oo/classes                CLAS/OC  oo.classes.v4                      abapClass                adt/oo/classes            30
            oo/interfaces             INTF/OI  oo.interfaces.v5                   abapInterface            adt/oo/interfaces         30
            programs/programs         PROG/P   programs.programs.v2               abapProgram              adt/programs/programs     40
            programs/includes         PROG/I   programs.includes.v2               abapInclude              adt/programs/includes     40
            functions/groups          FUGR/F   functions.groups.v3                abapFunctionGroup        adt/functions/groups      26
            fmodules                  FUGR/FF  functions.fmodules.v3              abapFunctionModule       adt/functions/fmodules    30
            includes                  FUGR/I   functions.fincludes.v2             abapFunctionGroupInclude adt/functions/fincludes   40
            ddic/domains              DOMA/DD  domains.v2                         domain                   dictionary/domain         30
            ddic/dataelements         DTEL/DE  dataelements.v2                    wbobj                    wbobj/dictionary/dtel     30
            ddic/tables               TABL/DT  tables.v2                          blueSource               wbobj/blue                16
            ddic/structures           TABL/DS  structures.v2                      blueSource               wbobj/blue                30
            ddic/db/settings          TABL/DTT table.settings.v2                  tableSettings            dictionary/table/settings 16
            ddic/tabletypes           TTYP/DA  tabletype.v1                       tableType                dictionary/tabletype      30
            messageclass              MSAG/N   mc.messageclass                    messageClass             adt/MessageClass          20
            ddic/ddl/sources          DDLS/DF  ddlSource                          ddlSource                adt/ddic/ddlsources       40
            acm/dcl/sources           DCLS/DL  dclSource                          dclSource                adt/acm/dclsources        40
            ddic/ddlx/sources         DDLX/EX  ddic.ddlx.v1                       ddlxSource               adt/ddic/ddlxsources      40
            bo/behaviordefinitions    BDEF/BDO blues.v1                           blueSource               wbobj/blue                30
            ddic/srvd/sources         SRVD/SRV ddic.srvd.v1                       srvdSource               adt/ddic/srvdsources      40
            businessservices/bindings SRVB/SVB businessservices.servicebinding.v2 serviceBinding           adt/ddic/ServiceBindings  26
            """;

    static final Map<String, Sort> SORTS = COLLECTIONS
            .lines()
            .map(line -> line.split(" +"))
            .map(words -> new Sort(words[0], words[1], words[2], words[3], words[4], Integer.parseInt(words[5])))
            .collect(Collectors.toMap(Sort::collection, sort -> sort));

    static final String SOURCE = "/source/main";
    private static final Sort TEXTS = new Sort("textelements", "PROG/PX", "", "", "", 0);

    /** The children that some elements must have, in this order. */
    private static final Map<String, String> ORDERS = Map.of(
            "package",
            "packageRef attributes superPackage applicationComponent transport translation useAccesses packageInterfaces subPackages",
            "rowType",
            "typeKind typeName builtInType rangeType",
            "valueInformation",
            "valueTableRef appendExists fixValues",
            "outputInformation",
            "length style conversionExit signExists lowercase ampmFormat",
            "dataElement",
            "typeKind typeName dataType dataTypeLength dataTypeDecimals"
                    + Stream.of("short", "medium", "long", "heading")
                            .map(label -> " #FieldLabel #FieldLength #FieldMaxLength".replace("#", label))
                            .collect(Collectors.joining())
                    + " searchHelp searchHelpParameter setGetParameter defaultComponentName deactivateInputHistory"
                    + " changeDocument leftToRightDirection deactivateBIDIFiltering");

    /** By path. */
    final Map<String, Item> items = new TreeMap<>();

    record Sort(String collection, String type, String version, String root, String namespace, int longestName) {
        String mediaType() {
            return "application/vnd.sap.adt." + version + "+xml";
        }

        boolean is(String types) {
            return type.matches(types);
        }
    }

    /** An object, or a part that has its own lock. Documents are by the rest of their path; the metadata's is empty. */
    static final class Item {
        final String path;
        final Sort sort;
        final String name;
        final Item owner;
        final Map<String, String> active = new TreeMap<>();
        final Map<String, String> inactive = new TreeMap<>();
        String packageName;
        String language;
        String savedBy = "";
        String request = "";

        Item(String path, Sort sort, String name, Item owner, String packageName, String language) {
            this.path = path;
            this.sort = sort;
            this.name = name;
            this.owner = owner == null ? this : owner;
            this.packageName = packageName;
            this.language = language;
        }

        String latest(String document) {
            return inactive.getOrDefault(document, active.get(document));
        }

        void save(String document, String content, String user) {
            (sort.is("DEVC/K|MSAG/N") ? active : inactive).put(document, content);
            savedBy = user;
        }

        void activate() {
            active.putAll(inactive);
            inactive.clear();
        }
    }

    /** Becomes a copy of another. A part's path may sort before its owner's. */
    void copy(Workbench other) {
        items.clear();
        other.items.values().stream()
                .sorted(Comparator.comparing(item -> item.owner != item))
                .forEach(item -> {
                    Item copy = new Item(
                            item.path,
                            item.sort,
                            item.name,
                            items.get(item.owner.path),
                            item.packageName,
                            item.language);
                    copy.active.putAll(item.active);
                    copy.inactive.putAll(item.inactive);
                    items.put(copy.path, copy);
                });
    }

    static String encode(String name) {
        return URLEncoder.encode(name, UTF_8).toLowerCase(Locale.ROOT);
    }

    /** The item that a path is in. */
    Optional<Item> around(String path) {
        for (String rest = path; rest.contains("/"); rest = rest.substring(0, rest.lastIndexOf('/'))) {
            if (items.containsKey(rest)) {
                return Optional.of(items.get(rest));
            }
        }
        return Optional.empty();
    }

    Optional<Item> packageNamed(String name) {
        return Optional.ofNullable(items.get("packages/" + encode(name)));
    }

    boolean isTransported(String packageName) {
        return !packageName.startsWith("$") && !packageName.startsWith("TEST");
    }

    Stream<Item> partsOf(Item object) {
        return items.values().stream().filter(item -> item.owner == object);
    }

    /** Checks a document that is to make an object, and gives that without entering it. */
    Item draft(String collection, Sort sort, Item group, Element root) {
        String name = Dom.core(root, "name");
        checkRoot(sort, root);
        Refused.unless(Dom.core(root, "type").equals(sort.type()), 400, "InvalidData", "The type is wrong.");
        Refused.unless(
                name.equals(name.toUpperCase(Locale.ROOT)) && !name.isEmpty() && name.length() <= sort.longestName(),
                400,
                "InvalidData",
                "The name is not valid.");
        int described = Dom.core(root, "description").length();
        Refused.unless(described > 0 && described <= 60, 400, "InvalidData", "The description is missing or too long.");
        boolean isTaken = items.values().stream()
                .anyMatch(item -> item.name.equals(name)
                        && !item.sort.is("PROG/PX|TABL/DTT")
                        && family(item.sort).equals(family(sort)));
        Refused.unless(!isTaken, sort.is("PROG/.") ? 500 : 400, "ResourceAlreadyExists", name + " exists already.");
        String parent =
                group != null ? group.packageName : reference(root, sort.is("DEVC/K") ? "superPackage" : "packageRef");
        Refused.unless(
                packageNamed(parent).isPresent() || (sort.is("DEVC/K") && parent.isEmpty()),
                404,
                "ResourceNotFound",
                "The package " + parent + " does not exist.");
        if (group != null) {
            Refused.unless(
                    reference(root, "containerRef").equals(group.name), 400, "InvalidData", "The group is missing.");
            Refused.unless(
                    !sort.is("FUGR/I") || name.startsWith(inGroup(group, "L")),
                    500,
                    "ResourceCreationFailure",
                    "The name is not the group's.");
        }
        if (sort.is("DEVC/K")) {
            checkOrder(root);
            String component = Dom.own(Dom.all(root, "softwareComponent").getFirst(), "name");
            Refused.unless(
                    !component.isEmpty() && component.equals("LOCAL") != isTransported(name),
                    400,
                    "InvalidData",
                    "The software component does not fit.");
        }
        if (sort.is("SRVD/SRV")) {
            Refused.unless(
                    !Dom.own(root, "srvdSourceType").isEmpty()
                            && !Dom.core(root, "responsible").isEmpty(),
                    400,
                    "InvalidData",
                    "Source type or user is missing.");
        }
        for (Element definition : Dom.all(root, "serviceDefinition")) {
            Item service = items.get("ddic/srvd/sources/" + encode(Dom.core(definition, "name")));
            Refused.unless(
                    service != null && !service.active.isEmpty(),
                    400,
                    "InvalidData",
                    "The service definition is not active.");
        }
        String language = group != null ? group.language : Dom.core(root, "masterLanguage");
        return new Item(
                collection + "/" + encode(name),
                sort,
                name,
                group,
                sort.is("DEVC/K") ? name : parent,
                language.isEmpty() ? "EN" : language);
    }

    /** Enters a new object as a shell, with all that a system makes beside it. */
    void enter(Item item, Element root, String user) {
        items.put(item.path, item);
        if (!item.sort.is("DEVC/K|SRVB/SVB")) {
            Dom.children(root).stream()
                    .filter(child -> !child.getLocalName().matches("packageRef|containerRef"))
                    .forEach(root::removeChild);
        }
        String name = item.name.toLowerCase(Locale.ROOT);
        switch (item.sort.type()) {
            case "CLAS/OC" -> {
                Stream.of("definitions", "implementations", "macros")
                        .forEach(type -> item.save("/includes/" + type, "", user));
                root.setAttributeNS("http://www.sap.com/adt/abapsource", "abapsource:fixPointArithmetic", "true");
                root.setAttributeNS(root.getNamespaceURI(), root.getPrefix() + ":visibility", "public");
                addTexts(item, "classes", "symbols");
            }
            case "PROG/P" -> {
                item.save(SOURCE, "*& Report " + name + "\r\nREPORT " + name + ".", user);
                addTexts(item, "programs", "symbols", "selections", "headings");
            }
            case "FUGR/F" -> {
                String top = inGroup(item, "L") + "TOP";
                item.save(SOURCE, "  INCLUDE " + top + ".\r\n  INCLUDE " + inGroup(item, "L") + "UXX.", user);
                addPart(item, item.path + "/includes", SORTS.get("includes"), top, "", user)
                        .save(SOURCE, "FUNCTION-POOL " + name + ".", user);
                addTexts(item, "functiongroups", "symbols", "selections", "headings");
            }
            case "FUGR/I" -> {
                item.save(SOURCE, "*  Include " + name, user);
                item.owner.save(SOURCE, item.owner.latest(SOURCE) + "\r\nINCLUDE " + name + ".", user);
            }
            case "FUGR/FF" -> {
                root.setAttributeNS(root.getNamespaceURI(), root.getPrefix() + ":processingType", "normal");
                item.save(
                        SOURCE,
                        "FUNCTION " + item.name
                                + "\r\n \" You can use the template 'functionModuleParameter'\r\n.\r\n\r\n\r\n\r\nENDFUNCTION.",
                        user);
            }
            case "TABL/DT" -> {
                item.save(SOURCE, "define table " + name + " {\r\n  key client : abap.clnt;\r\n}", user);
                addPart(item, "ddic/db/settings", SORTS.get("ddic/db/settings"), item.name, """
                        <x:dataClassCategory>APPL0</x:dataClassCategory><x:sizeCategory>0</x:sizeCategory>\
                        <x:buffering><x:allowed>N</x:allowed><x:type/><x:areaKeyFields>0</x:areaKeyFields></x:buffering>\
                        <x:storageType>C</x:storageType><x:loadUnit/><x:translation x:value=""/><x:loggingEnabled>false</x:loggingEnabled>""", user);
            }
            case "TABL/DS" ->
                item.save(SOURCE, "define structure " + name + " {\r\n  to_be_changed : abap.string(0);\r\n}", user);
            case "TTYP/DA" -> Dom.append(root, """
                    <x:rowType><x:typeKind>predefinedAbapType</x:typeKind><x:typeName/><x:builtInType><x:dataType>CHAR</x:dataType>\
                    <x:length>000001</x:length><x:decimals>000000</x:decimals></x:builtInType><x:rangeType/></x:rowType>\
                    <x:initialRowCount>00000</x:initialRowCount><x:accessType>standard</x:accessType>""");
            case "DEVC/K", "DOMA/DD", "DTEL/DE", "MSAG/N", "SRVB/SVB" -> {}
            default -> item.save(SOURCE, "", user);
        }
        item.save("", Dom.write(root), user);
    }

    /** A document as it is served; null if there is none. A new class cannot be read before it has a source. */
    String show(Item item, String document, boolean isActive) {
        if (item.sort.is("CLAS/OC") && item.latest(SOURCE) == null) {
            throw new Refused(400, "InvalidData", "Wrong input data for processing.");
        }
        boolean isOld = item.active.containsKey(document) && (isActive || item.inactive.isEmpty());
        String content = isOld ? item.active.get(document) : item.latest(document);
        if (content == null || !document.isEmpty()) {
            return content;
        }
        Element root = Dom.parse(content);
        Dom.setCore(root, "version", isOld ? "active" : "inactive");
        Dom.setCore(root, "changedBy", item.savedBy);
        Dom.setCore(root, "language", item.language);
        Dom.setCore(root, "masterLanguage", item.language);
        if (item.sort.is("CLAS/OC")) {
            for (String part : List.of(
                    "includes/definitions",
                    "includes/implementations",
                    "includes/macros",
                    "includes/testclasses",
                    "source/main")) {
                if (isOld ? item.active.containsKey("/" + part) : item.latest("/" + part) != null) {
                    Dom.append(root, """
                            <x:include x:includeType="%s" abapsource:sourceUri="%s"><atom:link href="%2$s/versions"/>\
                            <atom:link href="%2$s" type="text/plain"/></x:include>""".formatted(part.split("/")[1], part));
                }
            }
        }
        return Dom.write(root);
    }

    /** A source as it is kept. Function modules and tables are parsed on saving. */
    String source(Item item, String text) {
        String kept = text.replace("\r\n", "\n");
        if (item.sort.is("FUGR/FF")) {
            Refused.unless(
                    !Pattern.compile("(?is)^[^.]*\\.\\s*\\*\"---").matcher(kept).find(),
                    400,
                    "InvalidData",
                    "Parameter comment blocks are not allowed.");
            kept = kept.replaceFirst("(?ims)^(FUNCTION\\s.*?\\.[^\\n]*\\n)\\n*", "$1\n\n\n");
        }
        if (item.sort.is("TABL/D[TS]")) {
            Refused.unless(
                    kept.contains("define table") == item.sort.is("TABL/DT"),
                    400,
                    "ResourceAlreadyExists",
                    "Cannot save due to errors in source.");
        }
        if (item.sort.equals(TEXTS)) {
            for (String entry : kept.split("\n\n")) {
                Refused.unless(!entry.matches("(?s)\\w{3}=.*"), 406, "InvalidData", "A symbol has no length.");
                Refused.unless(
                        !entry.matches("(?s)[\\w ]{8}=[^\n]{31}.*"),
                        406,
                        "InvalidData",
                        "A selection text is too long.");
            }
        }
        return kept.replaceFirst("\n\\z", "").replace("\n", "\r\n");
    }

    /** Metadata as it is kept. It replaces the earlier document, but for the package. */
    String metadata(Item item, Element root) {
        checkRoot(item.sort, root);
        checkOrder(root);
        Refused.unless(Dom.core(root, "name").equals(item.name), 400, "InvalidData", "The name is another.");
        Dom.all(root, "include").forEach(root::removeChild);
        Dom.all(root, "packageRef").forEach(reference -> Dom.setCore(reference, "name", item.packageName));
        return Dom.write(root);
    }

    /** A message changes only with the handle of its own lock, and stays unless it is sent as deleted. */
    String messages(Item item, Element root, BiPredicate<String, String> isHandleOf) {
        Refused.unless(!Dom.core(root, "language").isEmpty(), 400, "InvalidData", "The language is missing.");
        Map<String, Element> kept = new TreeMap<>();
        Dom.all(Dom.parse(item.latest("")), "messages")
                .forEach(message -> kept.put(Dom.own(message, "msgno"), message));
        for (Element message : Dom.children(root)) {
            String number = Dom.own(message, "msgno");
            if (!number.isEmpty()) {
                boolean isDeleted = message.getLocalName().equals("deletedmessages");
                boolean isSame = !isDeleted
                        && kept.containsKey(number)
                        && Dom.own(kept.get(number), "msgtext").equals(Dom.own(message, "msgtext"));
                Refused.unless(
                        isSame || isHandleOf.test(number, Dom.own(message, "lockhandle")),
                        423,
                        "ResourceInvalidLockHandle",
                        "Message " + number + " is not locked.");
                message.removeAttributeNS(message.getNamespaceURI(), "lockhandle");
                kept.compute(number, (_, _) -> isDeleted ? null : message);
                root.removeChild(message);
            }
        }
        kept.values()
                .forEach(message -> root.appendChild(root.getOwnerDocument().importNode(message, true)));
        return metadata(item, root);
    }

    /** The package or group that lists an item; empty if none does. */
    String parentOf(Item item) {
        if (item.sort.is("DEVC/K")) {
            return reference(Dom.parse(item.latest("")), "superPackage");
        }
        return item.owner == item ? item.packageName : item.sort.is("FUGR/.*") ? item.owner.name : "";
    }

    private void addTexts(Item owner, String owners, String... documents) {
        Item texts = new Item(
                "textelements/" + owners + "/" + encode(owner.name),
                TEXTS,
                owner.name,
                owner,
                owner.packageName,
                owner.language);
        Stream.of(documents).forEach(document -> texts.active.put("/source/" + document, ""));
        items.put(texts.path, texts);
    }

    private Item addPart(Item owner, String collection, Sort sort, String name, String content, String user) {
        Item part = new Item(collection + "/" + encode(name), sort, name, owner, owner.packageName, owner.language);
        Element root = Dom.parse("<p:%s xmlns:p=\"http://www.sap.com/%s\"/>".formatted(sort.root(), sort.namespace()));
        Dom.setCore(root, "name", name);
        Dom.setCore(root, "type", sort.type());
        Dom.setCore(root, "description", "");
        Dom.append(root, content);
        part.save("", Dom.write(root), user);
        items.put(part.path, part);
        return part;
    }

    private static void checkRoot(Sort sort, Element root) {
        Refused.unless(
                root.getLocalName().equals(sort.root())
                        && ("http://www.sap.com/" + sort.namespace()).equals(root.getNamespaceURI()),
                400,
                "InvalidData",
                "The root element is wrong.");
    }

    private static void checkOrder(Element element) {
        String names = Dom.children(element).stream().map(Element::getLocalName).collect(Collectors.joining(" "));
        String order = ORDERS.getOrDefault(element.getLocalName(), names);
        boolean isOptional = element.getLocalName().equals("valueInformation") && order.startsWith(names);
        Refused.unless(
                isOptional || order.equals(names), 400, "InvalidData", "Expected " + order + ", not " + names + ".");
        Dom.children(element).forEach(Workbench::checkOrder);
    }

    private static String reference(Element root, String name) {
        return Dom.all(root, name).stream()
                .findFirst()
                .map(element -> Dom.core(element, "name"))
                .orElse("");
    }

    private static String family(Sort sort) {
        return sort.is("FUGR/.*") ? sort.type() : sort.type().substring(0, 4);
    }

    private static String inGroup(Item group, String prefix) {
        int name = group.name.lastIndexOf('/') + 1;
        return group.name.substring(0, name) + prefix + group.name.substring(name);
    }
}
