package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds a program that has an include, since an include compiles only within one. */
final class MainPrograms {
    private final Map<String, Resource> includers = new HashMap<>();

    /** Takes note of the includes of an object. Later objects go before earlier ones. */
    void add(ObjectKey key, Map<String, Bytes> files) {
        if (!key.type().equals("PROG") && !key.type().equals("FUGR")) {
            return;
        }
        Resource includer = Resource.main(key, files.keySet());
        files.forEach((file, content) -> {
            if (Kind.ofFile(file)
                    .filter(kind -> file.endsWith(kind.sourceFile("")))
                    .isPresent()) {
                AbapScanner scanner = new AbapScanner(TextFiles.read(file, content));
                for (Statement next = scanner.next(); next != null; next = scanner.next()) {
                    if (next.startsWith("INCLUDE")) {
                        includers.put(next.word(1), includer);
                    }
                }
            }
        });
    }

    /** The program or function group above an include, among the objects that were added. */
    Optional<Resource> of(String include) {
        Set<String> seen = new HashSet<>();
        Resource above = includers.get(include);
        while (above != null && above.kind() == Kind.INCLUDE) {
            above = seen.add(above.name()) ? includers.get(above.name()) : null;
        }
        return Optional.ofNullable(above);
    }

    /** The URI of a program that the system knows to have an include. */
    static Optional<String> ask(Session session, Resource include) {
        String path = include.path() + "/mainprograms";
        try {
            return Session.parse(path, session.get(path, "application/*")).all("objectReference").stream()
                    .map(program -> program.text("@uri"))
                    .findFirst();
        } catch (Unavailable toldByTheActivation) {
            return Optional.empty();
        }
    }
}
