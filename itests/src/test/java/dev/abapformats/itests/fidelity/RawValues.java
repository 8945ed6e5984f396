package dev.abapformats.itests.fidelity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Takes the values out of files with none of our mappings, so that a measure does not rest on what it measures. */
final class RawValues {
    /** The elements that tell one item of an abapGit list from the next. */
    private static final Set<String> ITEM_KEYS = Set.of(
            "FIELDNAME",
            "PRECFIELD",
            "MSGNR",
            "VALPOS",
            "DDLANGUAGE",
            "SPRSL",
            "LANGUAGE",
            "PRIMPOS",
            "SHLPFIELD",
            "KEYFIELD",
            "INDEXNAME",
            "ID",
            "KEY",
            "OBJECT",
            "CMPNAME",
            "SCONAME",
            "LANGU",
            "FUNCNAME",
            "PARAMETER",
            "VIEWFIELD");

    /** A value in an XML file, with the elements above it and the keys of the items among them. */
    record Leaf(String place, String name, String value) {
        /** The keys of the innermost item that holds the value. */
        List<String> keys() {
            return place.endsWith("]")
                    ? List.of(place.substring(place.lastIndexOf('[') + 1, place.length() - 1)
                            .split(","))
                    : List.of();
        }
    }

    /** A row of a gCTS file. */
    record TableRow(String table, Map<String, Value> cells) {}

    private RawValues() {}

    static Set<Leaf> leaves(Bytes xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            Set<Leaf> leaves = new LinkedHashSet<>();
            Element root = factory.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(withVisibleControls(xml)))
                    .getDocumentElement();
            // The first versions of abapGit wrote no envelope.
            collect(
                    root.getElementsByTagName("asx:values").item(0) instanceof Element values ? values : root,
                    "",
                    leaves);
            return leaves;
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** SAP leaves control characters in values, which the parser refuses. Each gets a stand-in of its own. */
    private static byte[] withVisibleControls(Bytes xml) {
        return Pattern.compile("[\\p{Cntrl}&&[^\\t\\r\\n]]")
                .matcher(xml.decode(UTF_8))
                .replaceAll(control -> "{" + (int) control.group().charAt(0) + "}")
                .getBytes(UTF_8);
    }

    /** An object's files, with the flow logic that older abapGit kept in the XML as the files that it has today. */
    static Map<String, Bytes> withFlowLogicFiles(Map<String, Bytes> files) {
        Map<String, Bytes> all = new TreeMap<>(files);
        files.forEach((name, content) -> Pattern.compile(
                        "(?s)<SCREEN>(\\d{4})</SCREEN>.*?<FLOW_LOGIC>(.*?)</FLOW_LOGIC>")
                .matcher(name.endsWith(".xml") ? content.decode(UTF_8) : "")
                .results()
                .forEach(screen -> {
                    String lines = Pattern.compile("<RPY_DYFLOW/>()|<LINE>(.*)</LINE>")
                            .matcher(screen.group(2))
                            .results()
                            .map(line -> Objects.toString(line.group(2), "") + "\n")
                            .collect(Collectors.joining());
                    all.put(
                            name.replaceFirst("xml$", "screen_" + screen.group(1) + ".abap"),
                            Bytes.utf8(lines.replace("&lt;", "<")
                                    .replace("&gt;", ">")
                                    .replace("&apos;", "'")
                                    .replace("&quot;", "\"")
                                    .replace("&amp;", "&")));
                }));
        return all;
    }

    static List<TableRow> rows(Bytes json) {
        List<TableRow> rows = new ArrayList<>();
        for (Struct table : ((ValueList) Json.parse("", json)).structs()) {
            table.list("data").forEach(row -> rows.add(new TableRow(table.text("table"), row.members())));
        }
        return rows;
    }

    private static void collect(Element parent, String place, Set<Leaf> leaves) {
        for (Element child : children(parent)) {
            List<Element> inner = children(child);
            if (!inner.isEmpty()) {
                String keys = inner.stream()
                        .filter(key -> ITEM_KEYS.contains(key.getTagName()))
                        .map(Element::getTextContent)
                        .collect(Collectors.joining(","));
                collect(child, place + "/" + child.getTagName() + (keys.isEmpty() ? "" : "[" + keys + "]"), leaves);
            } else if (!child.getTextContent().isEmpty()) {
                leaves.add(new Leaf(place, child.getTagName(), child.getTextContent()));
            }
        }
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }
}
