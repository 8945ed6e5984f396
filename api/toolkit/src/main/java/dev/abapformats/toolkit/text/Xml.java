package dev.abapformats.toolkit.text;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Parses XML into values, with no DTD and no external entities.
 *
 * <p>An element with only text is a {@link Text}; any other is a {@link Struct}. Its members are {@code @name} for an
 * attribute, the qualified name for a child, {@link #TEXT} and {@link #COMMENT}. Neighbours of one name form a
 * {@link ValueList}; a name that returns later gets a blank and a number. The indentation between elements is dropped.
 */
public final class Xml {

    /** The member for text beside attributes or children. */
    public static final String TEXT = "#text";

    /** The member for a comment. */
    public static final String COMMENT = "#comment";

    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)[\"']");
    private static final XMLInputFactory FACTORY = factory();

    private final String file;
    private final XMLStreamReader reader;
    private final long maxDepth = Limit.NESTING.value();

    private Xml(String file, XMLStreamReader reader) {
        this.file = file;
        this.reader = reader;
    }

    /**
     * A file's text, decoded as its byte-order mark or declaration says.
     *
     * @throws FormatException if it cannot be
     */
    public static String decode(String file, Bytes content) {
        return TextFiles.decode(file, content, declaredCharset(file, content));
    }

    /**
     * A document, as a structure that holds its root element. SAP leaves control characters in values unescaped, so they
     * are kept; a carriage return only if the file's own lines do not end in CRLF.
     *
     * @throws FormatException with the line, if the text is not well-formed or has a DTD
     */
    public static Struct parse(String file, String text) {
        try {
            XMLStreamReader reader = FACTORY.createXMLStreamReader(new StringReader(ControlCharacters.keep(text)));
            try {
                return new Xml(file, reader).content(new Members(), 0) instanceof Struct document
                        ? document
                        : Struct.EMPTY;
            } finally {
                reader.close();
            }
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).split("\n", 2)[0].strip();
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
            throw FormatException.malformed(file, Math.max(line, 0), "Not well-formed XML: " + cause);
        }
    }

    /** The character, or U+FFFD for a control character that XML cannot hold. */
    public static char permitted(char c) {
        return (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= '\uFFFE' ? '\uFFFD' : c;
    }

    /** The element name that a member stands for. */
    public static String elementName(String member) {
        int blank = member.indexOf(' ');
        return blank < 0 ? member : member.substring(0, blank);
    }

    /** The elements that a member's value stands for: the items of a list, or the value itself. */
    public static List<Value> elements(@Nullable Value value) {
        return value == null ? List.of() : value instanceof ValueList list ? list.items() : List.of(value);
    }

    private Value content(Members members, int depth) throws XMLStreamException {
        if (depth > maxDepth) {
            throw Limit.NESTING.exceeded(file, reader.getLocation().getLineNumber(), "The nesting");
        }
        String text = "";
        boolean hasChildren = false;
        for (int event = reader.next();
                event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
                event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.COMMENT) {
                if (!text.isBlank()) {
                    members.add(TEXT, new Text(text));
                }
                text = "";
                hasChildren = true;
                if (event == XMLStreamConstants.COMMENT) {
                    members.add(COMMENT, new Text(reader.getText()));
                } else {
                    members.add(reader.getLocalName(), content(attributes(), depth + 1));
                }
            } else if (event == XMLStreamConstants.DTD) {
                throw FormatException.malformed(
                        file, reader.getLocation().getLineNumber(), "A DOCTYPE is not allowed. Remove it.");
            } else if (reader.hasText()) {
                text = text.isEmpty() ? reader.getText() : text + reader.getText();
            }
        }
        if (members.isEmpty()) {
            return new Text(text);
        }
        if (hasChildren ? !text.isBlank() : !text.isEmpty()) {
            members.add(TEXT, new Text(text));
        }
        return members.build();
    }

    private Members attributes() {
        Members members = new Members();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            members.add("@" + reader.getAttributeLocalName(i), new Text(reader.getAttributeValue(i)));
        }
        return members;
    }

    /** Collects members, joining neighbours of one name. */
    private static final class Members {
        private final Map<String, Value> done = new LinkedHashMap<>();
        private final List<Value> run = new ArrayList<>();
        private String name = "";

        void add(String member, Value value) {
            if (!member.equals(name)) {
                closeRun();
                name = member;
            }
            run.add(value);
        }

        boolean isEmpty() {
            return run.isEmpty();
        }

        Struct build() {
            closeRun();
            return Struct.of(done);
        }

        private void closeRun() {
            if (!run.isEmpty()) {
                String key = done.containsKey(name) ? name + " " + done.size() : name;
                done.put(key, run.size() == 1 ? run.get(0) : new ValueList(run));
                run.clear();
            }
        }
    }

    private static Charset declaredCharset(String file, Bytes content) {
        if (content.size() < 2 || content.at(0) != '<') {
            return StandardCharsets.UTF_8;
        }
        if (content.size() > 3 && content.at(1) == 0 && content.at(3) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        ByteBuffer head = content.buffer().limit(Math.min(content.size(), 120));
        Matcher declaration = ENCODING.matcher(StandardCharsets.ISO_8859_1.decode(head));
        // A declaration that can be read as single bytes is wrong if it says UTF-16: the file was saved anew.
        if (!declaration.lookingAt()
                || declaration.group(1).toLowerCase(Locale.ROOT).startsWith("utf")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declaration.group(1));
        } catch (IllegalArgumentException e) {
            throw FormatException.malformed(
                    file, 1, "The encoding \"" + declaration.group(1) + "\" is unknown. Save the file as UTF-8.");
        }
    }

    private static XMLInputFactory factory() {
        // In a bundle, XMLInputFactory.newFactory() would silently give the JDK's parser.
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_ALLOW_XML11_ESCAPED_CHARS_IN_XML10, true);
        return factory;
    }
}
