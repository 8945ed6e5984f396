package org.example.markdown;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Links the names on one page to the pages of the repository's other objects. */
final class Links {
    private static final List<String> DATA_TYPES = List.of("DTEL", "TABL", "TTYP", "VIEW", "DDLS", "CLAS", "INTF");
    private static final Pattern WORD = Pattern.compile("(?:/\\w+/)?\\w+");

    /** The types that a property can name, by the end of its path. The first that fits counts. */
    private static final List<Map.Entry<Pattern, List<String>>> TARGETS = List.of(
            target("package|superPackage", List.of("DEVC")),
            target("dataTypeInformation\\.typeName", List.of("DOMA", "TABL", "TTYP", "CLAS", "INTF")),
            target("typeName|include|table|\\w+Table|\\w*[tT]ables?\\.name|selectionMethod", DATA_TYPES),
            target("searchHelp\\.name", List.of("SHLP")),
            target("messageClass", List.of("MSAG")),
            target("parameterId", List.of("PARA")),
            target("reportName|programName", List.of("PROG")),
            target("serviceDefinition", List.of("SRVD")));

    private final ObjectKey self;
    private final FormatContext context;

    Links(ObjectKey self, FormatContext context) {
        this.self = self;
        this.context = context;
    }

    /** A name that is safe in any file system and in a link. The type goes first, as Windows forbids "aux.prog.md". */
    static String filename(ObjectKey key) {
        StringBuilder name = new StringBuilder();
        for (char c : (key.type() + "." + key.name()).toCharArray()) {
            if ((c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '.') {
                name.append(Character.toLowerCase(c));
            } else {
                name.append(c == '/' ? "-" : "~" + HexFormat.of().toHexDigits(c));
            }
        }
        return name + ".md";
    }

    /** A property's value, as a link if it names another object. */
    String cell(String path, String value) {
        return TARGETS.stream()
                .filter(target -> target.getKey().matcher(path).find())
                .findFirst()
                .flatMap(target -> find(target.getValue(), value))
                .map(other -> Markdown.link(value, filename(other.key())))
                .orElseGet(() -> Markdown.text(value));
    }

    /** A row with link and description for each object whose name occurs in the sources. */
    List<List<String>> mentionedIn(Collection<String> sources) {
        return sources.stream()
                .flatMap(source -> WORD.matcher(source.toUpperCase(Locale.ROOT)).results())
                .map(word -> word.group())
                .distinct()
                .sorted()
                .flatMap(word -> find(DATA_TYPES, word).stream())
                .map(other -> List.of(
                        Markdown.link(other.key().toString(), filename(other.key())),
                        Markdown.text(other.description())))
                .toList();
    }

    /** An opaque object has no page: only the format that it came from can write it. */
    private Optional<AbapObject> find(List<String> types, String name) {
        return types.stream()
                .filter(type -> !name.isBlank())
                .map(type -> new ObjectKey(type, name))
                .filter(key -> !key.equals(self))
                .flatMap(key -> context.find(key).stream())
                .filter(other -> !other.isOpaque())
                .findFirst();
    }

    private static Map.Entry<Pattern, List<String>> target(String pathEnd, List<String> types) {
        return Map.entry(Pattern.compile("(?:^|\\.)(?:" + pathEnd + ")$"), types);
    }
}
