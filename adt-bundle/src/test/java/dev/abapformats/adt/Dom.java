package dev.abapformats.adt;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** XML for the stand-in. It uses the JDK's parser, which minds namespaces, and nothing of the code under test. */
final class Dom {
    static final String CORE = "http://www.sap.com/adt/core";

    private static final DocumentBuilder PARSER;
    private static final Transformer WRITER;

    static {
        try {
            PARSER = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
            PARSER.setErrorHandler(new DefaultHandler());
            WRITER = TransformerFactory.newDefaultInstance().newTransformer();
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    private Dom() {}

    static synchronized Element parse(String xml) {
        try {
            return PARSER.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (SAXException | IOException e) {
            throw new Refused(400, "InvalidData", "The XML cannot be read: " + e.getMessage());
        }
    }

    static synchronized String write(Element root) {
        try {
            StringWriter text = new StringWriter();
            WRITER.transform(new DOMSource(root), new StreamResult(text));
            return text.toString();
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** The elements of a name, at any depth. */
    static List<Element> all(Element root, String name) {
        var found = root.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    static String text(Element root, String name) {
        return all(root, name).stream().findFirst().map(Element::getTextContent).orElse("");
    }

    /** An attribute of ADT's core. */
    static String core(Element element, String name) {
        return element.getAttributeNS(CORE, name);
    }

    /** An attribute in the element's own namespace. */
    static String own(Element element, String name) {
        return element.getAttributeNS(element.getNamespaceURI(), name);
    }

    static void setCore(Element element, String name, String value) {
        element.setAttributeNS(CORE, "adtcore:" + name, value);
    }

    /** Adds the children of a piece of XML, whose prefix {@code x} stands for the parent's namespace. */
    static void append(Element parent, String xml) {
        String own = xml.replace("x:", parent.getPrefix() + ":");
        Element holder = parse("<all xmlns:adtcore=\"" + CORE + "\" xmlns:atom=\"http://www.w3.org/2005/Atom\""
                + " xmlns:abapsource=\"http://www.sap.com/adt/abapsource\" xmlns:" + parent.getPrefix() + "=\""
                + parent.getNamespaceURI() + "\">" + own + "</all>");
        children(holder)
                .forEach(child -> parent.appendChild(parent.getOwnerDocument().importNode(child, true)));
    }

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
