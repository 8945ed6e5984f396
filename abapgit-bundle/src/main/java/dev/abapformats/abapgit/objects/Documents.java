package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The XML files of one object that have been parsed, by suffix. */
final class Documents {
    private final Map<String, Struct> documents = new TreeMap<>();
    private final Map<String, String> names = new HashMap<>();
    private boolean hasCrLf;

    /** Takes and parses a file, if the object has it. */
    Optional<Struct> take(Parts parts, String suffix) {
        Optional<Parts.Part> part = parts.take(suffix);
        if (part.isEmpty()) {
            return Optional.empty();
        }
        String text = Xml.decode(part.get().name(), part.get().content());
        Struct document = Document.parse(part.get().name(), text);
        hasCrLf |= TextFiles.startsWithCrLf(text);
        documents.put(suffix, document);
        names.put(suffix, part.get().name());
        return Optional.of(document);
    }

    /** abapGit writes its XML with LF, so CRLF there is the work of a checkout. */
    boolean hasCrLf() {
        return hasCrLf;
    }

    boolean hasMetadata() {
        return !Document.sectionsOf(documents.getOrDefault(FileName.XML, Struct.EMPTY))
                .isEmpty();
    }

    String nameOf(String suffix) {
        return names.getOrDefault(suffix, "");
    }

    Struct normalised(Function<String, Document> declarations) {
        Map<String, Value> normalised = new TreeMap<>();
        for (Map.Entry<String, Struct> document : documents.entrySet()) {
            normalised.put(
                    document.getKey(), declarations.apply(document.getKey()).normalise(document.getValue()));
        }
        return Struct.of(normalised);
    }
}
