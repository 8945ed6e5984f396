package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.abapgit.xml.XmlText;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** An object's files by suffix. Each reader takes those it understands, and the rest is kept as it is. */
final class Parts {
    private static final String MEMBER = "files";

    private final Map<String, Part> parts = new TreeMap<>();

    record Part(String name, String suffix, Bytes content) {}

    Parts(ObjectFiles files) {
        for (Map.Entry<String, Bytes> file : files.files().entrySet()) {
            String suffix = FileName.parse(file.getKey()).map(FileName::suffix).orElse(file.getKey());
            Part other = parts.put(suffix, new Part(file.getKey(), suffix, file.getValue()));
            if (other != null) {
                throw new FormatException(Diagnostic.error(
                                Codes.DUPLICATE,
                                "The file is also there as " + other.name() + ". Delete one of the two.")
                        .in(file.getKey()));
            }
        }
    }

    /** The files that nobody has taken yet. */
    List<Part> rest() {
        return List.copyOf(parts.values());
    }

    Optional<Part> take(String suffix) {
        return Optional.ofNullable(parts.remove(suffix));
    }

    /** The remainder's data with all files that nobody took.  */
    Struct keepRest(Struct data, Leftovers leftovers) {
        Map<String, Value> kept = new LinkedHashMap<>();
        for (Part part : parts.values()) {
            TextFiles.requireContent(part.name(), part.content());
            Value content = contentOf(part);
            kept.put(part.suffix(), content);
            leftovers.authored(part.name(), part.suffix(), "files of no known role", "", content);
        }
        return kept.isEmpty() ? data : data.with(MEMBER, Struct.of(kept));
    }

    /** ABAP and abapGit's own XML get its layout; the rest is payload. */
    private static Value contentOf(Part part) {
        if (part.suffix().endsWith("abap")) {
            return new Text(TextFiles.withFinalNewline(TextFiles.read(part.name(), part.content())));
        }
        boolean isDocument =
                part.suffix().endsWith(".xml") && !part.suffix().startsWith("data.") && Document.isIn(part.content());
        if (!isDocument) {
            return part.content();
        }
        String text = Xml.decode(part.name(), part.content());
        String tidy = XmlText.of(Document.parse(part.name(), text)).decode(StandardCharsets.UTF_8);
        // abapGit writes a form's lines in UTF-8, under a declaration that says otherwise.
        boolean isMisdeclared = part.suffix().startsWith("tdlines") && text.contains("encoding=\"utf-16\"");
        return new Text(isMisdeclared ? tidy.replaceFirst("utf-8", "utf-16") : tidy);
    }

    /** Puts back what {@link #keepRest} kept. */
    static void restore(Struct data, ObjectKey key, Map<String, Bytes> files) {
        for (Map.Entry<String, Value> file : data.struct(MEMBER).members().entrySet()) {
            files.putIfAbsent(
                    new FileName(key, file.getKey()).toString(),
                    file.getValue() instanceof Bytes bytes
                            ? bytes
                            : Bytes.utf8(file.getValue().toString()));
        }
    }
}
