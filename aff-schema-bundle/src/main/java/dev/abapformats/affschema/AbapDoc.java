package dev.abapformats.affschema;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.toolkit.abap.Token;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the ABAP Doc above a declaration says. Absent texts are empty. */
record AbapDoc(String title, String description, Map<String, DocAnnotation> annotations) {
    static final AbapDoc NONE = new AbapDoc("", "", Map.of());

    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern TITLE = Pattern.compile("<p\\s+class=\"shorttext[^>]*>(.*?)</p>");
    private static final Pattern ANNOTATION = Pattern.compile("\\$(\\w+)\\s*:?\\s*(.*)");

    static AbapDoc of(List<Token> comments, String owner, String file, Consumer<Diagnostic> problems) {
        StringJoiner prose = new StringJoiner(" ");
        Map<String, DocAnnotation> annotations = new LinkedHashMap<>();
        for (Token comment : comments) {
            if (!comment.text().startsWith("\"!")) {
                continue;
            }
            String line = comment.text().substring(2).strip();
            Matcher annotation = ANNOTATION.matcher(line);
            if (annotation.matches()) {
                String name = annotation.group(1);
                SourceLine place = new SourceLine(file, comment.line());
                annotations.putIfAbsent(name, new DocAnnotation(name, annotation.group(2), owner, place));
                if (!DocAnnotation.NAMES.contains(name)) {
                    String message = "The annotation $" + name + " is unknown. Use one of $"
                            + String.join(", $", new TreeSet<>(DocAnnotation.NAMES)) + ".";
                    problems.accept(
                            place.fault(SourceLine.UNKNOWN_ANNOTATION, message).diagnostic());
                }
            } else if (annotations.isEmpty() && !line.isEmpty()) {
                prose.add(line);
            }
        }
        String text = BLANKS.matcher(prose.toString()).replaceAll(" ");
        Matcher title = TITLE.matcher(text);
        return title.find()
                ? new AbapDoc(
                        title.group(1).strip(), text.substring(title.end()).strip(), annotations)
                : new AbapDoc("", text, annotations);
    }

    Optional<DocAnnotation> get(String name) {
        return Optional.ofNullable(annotations.get(name));
    }

    /** This documentation, with whatever it leaves open taken from that of the type it refers to. */
    AbapDoc over(AbapDoc inherited) {
        Map<String, DocAnnotation> merged = new LinkedHashMap<>(inherited.annotations);
        merged.putAll(annotations);
        // Title and description are inherited as a pair, as in the published schemas.
        AbapDoc texts = title.isEmpty() && description.isEmpty() ? inherited : this;
        return new AbapDoc(texts.title, texts.description, merged);
    }
}
