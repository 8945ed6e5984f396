package dev.abapformats.itests.types;

import static dev.abapformats.itests.PlainJava.OPERATIONS;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** A small repository in memory, written out by a test. */
record Example(String format, Map<String, Bytes> files) {
    /** An abapGit repository; the arguments are in turn a file's name and its content, or for metadata its sections. */
    static Example abapGit(String... namesAndContents) {
        Map<String, Bytes> files = new TreeMap<>();
        files.put(
                ".abapgit.xml",
                Bytes.utf8(
                        values(
                                "<DATA><NAME>ZAPP</NAME><MASTER_LANGUAGE>E</MASTER_LANGUAGE><STARTING_FOLDER>/src/</STARTING_FOLDER></DATA>")));
        files.put("src/package.devc.xml", metadata("<DEVC><CTEXT>App</CTEXT></DEVC>"));
        for (int i = 0; i < namesAndContents.length; i += 2) {
            String content = namesAndContents[i + 1];
            files.put(
                    "src/" + namesAndContents[i],
                    namesAndContents[i].matches("[^.]+\\.\\w{4}\\.xml") ? metadata(content) : Bytes.utf8(content));
        }
        return new Example("abapgit", files);
    }

    static Example of(Conversion result) {
        return new Example(result.targetFormat(), result.files().files());
    }

    /** The same with a gCTS object, given the JSON of one row for each of its tables. */
    Example withRows(String type, String name, String... tablesAndRows) {
        StringJoiner tables = new StringJoiner(",", "[", "]");
        for (int i = 0; i < tablesAndRows.length; i += 2) {
            tables.add("{'table':'%s','data':[%s]}".formatted(tablesAndRows[i], tablesAndRows[i + 1]));
        }
        tables.add(
                "{'table':'TADIR','data':[{'PGMID':'R3TR','OBJECT':'%s','OBJ_NAME':'%s','DEVCLASS':'ZAPP','MASTERLANG':'E'}]}"
                        .formatted(type, name));
        return with(
                "objects/%1$s/%2$s/%1$s %2$s.asx.json".formatted(type, name),
                Bytes.utf8(tables.toString().replace('\'', '"')));
    }

    Example with(String path, Bytes content) {
        Map<String, Bytes> changed = new TreeMap<>(files);
        changed.put(path, content);
        return new Example(format, changed);
    }

    Source source() {
        return Source.of(new MemoryTree(files)).withFormat(format);
    }

    Conversion convert(Target target) throws IOException {
        return OPERATIONS.convert(source(), target);
    }

    Example to(String other) throws IOException {
        return of(convert(Target.memory(other)));
    }

    Conversion onto(Example earlier) throws IOException {
        return convert(Target.memory(earlier.format, new MemoryTree(earlier.files)));
    }

    /** The path of the one file whose name has this in it. */
    String path(String part) {
        List<String> paths = files.keySet().stream()
                .filter(path -> FileTree.nameOf(path).contains(part))
                .toList();
        if (paths.size() != 1) {
            throw new AssertionError("Not one file with " + part + " among " + files.keySet());
        }
        return paths.get(0);
    }

    String text(String part) {
        return files.get(path(part)).decode(StandardCharsets.UTF_8);
    }

    /** The elements of a metadata file, without its envelope and indentation. */
    String sections(String part) {
        return text(part).replaceAll("(?s).*<asx:values>|</asx:values>.*", "").replaceAll("\n *", "");
    }

    /** The first row of a table in a gCTS file. */
    Struct row(String part, String table) {
        return ((ValueList) Json.parse(part, text(part)))
                .structs().stream()
                        .filter(entry -> entry.text("table").equals(table))
                        .findFirst()
                        .orElseThrow()
                        .list("data")
                        .get(0);
    }

    private static Bytes metadata(String sections) {
        return Bytes.utf8("<abapGit version=\"v1.0.0\">" + values(sections) + "</abapGit>");
    }

    private static String values(String content) {
        return "<asx:abap xmlns:asx=\"http://www.sap.com/abapxml\" version=\"1.0\"><asx:values>" + content
                + "</asx:values></asx:abap>";
    }
}
