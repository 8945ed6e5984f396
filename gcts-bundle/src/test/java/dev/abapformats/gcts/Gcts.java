package dev.abapformats.gcts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.testkit.TestHost;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes and reads small repositories, and looks into their files. */
final class Gcts {
    static final String CLASS = """
CLASS zcl_a DEFINITION PUBLIC INHERITING FROM zcl_base.
  PUBLIC SECTION.
    INTERFACES zif_a.
    METHODS second IMPORTING amount TYPE i RAISING zcx_a.
  PRIVATE SECTION.
    METHODS first.
ENDCLASS.

CLASS zcl_a IMPLEMENTATION.
  METHOD second.
  ENDMETHOD.
  METHOD zif_a~run.
  ENDMETHOD.
  METHOD first.
  ENDMETHOD.
ENDCLASS.
""";

    final TestHost host = new TestHost(new GctsPlugin());

    /** An English object in the package ZP, with further properties given as JSON in single quotes. */
    static AbapObject object(String type, String name, String json) {
        Struct properties = (Struct) Json.parse("test", json.replace('\'', '"'));
        return Vocabulary.canonical(AbapObject.of(new ObjectKey(type, name))
                .withPackage("ZP")
                .withProperties(
                        properties.with("header.description", "About " + name).with("header.originalLanguage", "en")));
    }

    static AbapObject aClass() {
        return object("CLAS", "ZCL_A", "{}").withSource(AbapObject.MAIN, CLASS);
    }

    /** A new repository's texts by path. */
    Map<String, String> write(AbapObject... objects) {
        return texts(host.write(Repository.UNKNOWN, List.of(objects)));
    }

    TestHost.Contents read(Map<String, String> files) throws IOException {
        return host.read(tree(files), "");
    }

    AbapObject readOne(Map<String, String> files) throws IOException {
        return read(files).objects().get(0);
    }

    /** The repository after each of its objects was read, edited and written again. */
    Map<String, String> rewrite(Map<String, String> files, UnaryOperator<AbapObject> edit) throws IOException {
        TestHost.Contents contents = read(files);
        return texts(host.write(
                contents.index().repository(),
                contents.objects().stream().map(edit).toList()));
    }

    List<String> codes() {
        return host.diagnostics().stream().map(Diagnostic::code).toList();
    }

    /** Some columns of each row of a table, joined by bars. */
    static List<String> rows(String file, String table, String... columns) {
        return Dialect.JSON.parse("test", Bytes.utf8(file)).list(table).stream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(column).map(Value::toString).orElse(""))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    /** A file with a further table. */
    static String withTable(String file, String table, String rows) {
        return new String(
                Dialect.JSON
                        .write(Dialect.JSON
                                .parse("test", Bytes.utf8(file))
                                .with(table, Json.parse("test", rows.replace('\'', '"'))))
                        .toArray(),
                UTF_8);
    }

    static List<String> authored(AbapObject object) {
        return object.remainder().leftovers().stream()
                .filter(leftover -> leftover.kind() == Leftover.Kind.AUTHORED)
                .map(Leftover::what)
                .distinct()
                .toList();
    }

    static MemoryTree tree(Map<String, String> files) {
        Map<String, Bytes> contents = new TreeMap<>();
        files.forEach((path, text) -> contents.put(path, Bytes.utf8(text)));
        return new MemoryTree(contents);
    }

    private static Map<String, String> texts(MemoryTree tree) {
        Map<String, String> texts = new TreeMap<>();
        tree.files().forEach((path, content) -> texts.put(path, content.decode(UTF_8)));
        return texts;
    }
}
