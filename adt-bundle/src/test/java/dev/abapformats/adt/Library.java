package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.toolkit.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/** The example repository as a system would serve it. The documents are in {@code library.txt}. */
final class Library {
    /** The same application in abapGit's files. */
    static final Path TWIN = Path.of("..", "examples", "repository");

    private Library() {}

    static TestSystem into(TestSystem system) throws IOException {
        String text;
        try (InputStream in = Objects.requireNonNull(Library.class.getResourceAsStream("library.txt"))) {
            text = new String(in.readAllBytes(), UTF_8);
        }
        String[] sections = text.split("(?m)^=== ", -1);
        for (String section : List.of(sections).subList(1, sections.length)) {
            String[] head = section.substring(0, section.indexOf('\n')).split(" ", -1);
            String body = section.substring(section.indexOf('\n') + 1).stripTrailing();
            if (head.length > 2) {
                addMetadata(system, head, body);
            } else {
                String content = head.length == 1
                        ? body
                        : Files.readString(TWIN.resolve("src").resolve(head[1])).stripTrailing();
                String type = head[0].startsWith("textelements")
                        ? "application/vnd.sap.adt.textelements." + FileTree.nameOf(head[0]) + ".v1"
                        : "text/plain";
                system.documents.put(head[0], Answer.of(type, TextFiles.withCrLf(content)));
            }
        }
        return system;
    }

    /** The head has the path, the media type, the object's type, and the package or group that lists it. */
    private static void addMetadata(TestSystem system, String[] head, String body) {
        String name = FileTree.nameOf(head[0]).toUpperCase(Locale.ROOT);
        boolean isPart = head[2].matches("FUGR/(FF|I)|TABL/DTT");
        String common =
                " xmlns:adtcore=\"http://www.sap.com/adt/core\" xmlns:abapsource=\"http://www.sap.com/adt/abapsource\""
                        + " xmlns:atom=\"http://www.w3.org/2005/Atom\" adtcore:name=\"" + name + "\" adtcore:type=\""
                        + head[2]
                        + "\" adtcore:version=\"active\" adtcore:language=\"EN\""
                        + " adtcore:changedBy=\"ALICE\" adtcore:changedAt=\"2024-05-06T07:08:09Z\""
                        + (isPart ? "" : " adtcore:masterLanguage=\"EN\" adtcore:responsible=\"ALICE\"");
        String reference = "<atom:link href=\"source/main\" type=\"text/plain\"/><adtcore:"
                + (isPart ? "containerRef" : "packageRef") + " adtcore:name=\""
                + (head[2].equals("DEVC/K") ? name : head[3]) + "\"/>";
        int end = body.indexOf('>');
        String root = body.substring(1, body.indexOf(' '));
        String xml = "<?xml version=\"1.0\" encoding=\"utf-8\"?>" + body.substring(0, end) + common + ">" + reference
                + body.substring(end + 1) + "</" + root + ">";
        system.documents.put(head[0], Answer.of("application/vnd.sap.adt." + head[1] + "+xml", xml));
        if (!head[3].equals("-") && !head[2].equals("TABL/DTT")) {
            system.listings
                    .computeIfAbsent(head[3], any -> new CopyOnWriteArrayList<>())
                    .add(head[2] + " " + name);
        }
        system.collections.add(head[0].substring(0, head[0].lastIndexOf('/')));
    }
}
