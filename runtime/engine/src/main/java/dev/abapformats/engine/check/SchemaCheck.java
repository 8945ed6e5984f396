package dev.abapformats.engine.check;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AnnotationKeyword;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Checks JSON files against AFF's schemas. No other class touches the library, so it is loaded only with this one. An
 * embedding program may bring its version 2 or 3, which differ in their Jackson, so only text is passed to it.
 */
final class SchemaCheck implements Schemas {
    private final FileTree schemas;
    private final Map<String, String> paths;
    private final Map<String, Schema> compiled = new ConcurrentHashMap<>();
    private final SchemaRegistry registry;

    /** Takes the paths of the schemas by file name. */
    static Schemas of(FileTree schemas, Map<String, String> paths) {
        return new SchemaCheck(schemas, paths);
    }

    private SchemaCheck(FileTree schemas, Map<String, String> paths) {
        this.schemas = schemas;
        this.paths = paths;
        Dialect dialect = Dialect.builder(Dialects.getDraft202012())
                .unknownKeywordFactory((keyword, context) -> new AnnotationKeyword(keyword))
                .build();
        this.registry = SchemaRegistry.withDialect(
                dialect,
                builder -> builder.schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .locale(Locale.ENGLISH)
                                .build())
                        // A schema may refer to itself, but to nothing on the network or the disk.
                        .schemaLoader(
                                loader -> loader.fetchRemoteResources(false).block(iri -> true)));
    }

    @Override
    public boolean check(String type, String file, Bytes content, Consumer<Diagnostic> findings) {
        String text = TextFiles.read(file, content);
        String version = Json.parse(file, text) instanceof Struct root ? root.text("formatVersion") : "";
        String name = type + "-v" + (version.isEmpty() ? "1" : version) + ".json";
        String path = paths.get(name);
        if (path == null) {
            String message =
                    "There is no " + name + " among the schemas, so this file was not checked. Add that schema.";
            findings.accept(Diagnostic.warning(Codes.SCHEMA_MISSING, message).in(file, 1));
            return false;
        }
        try {
            List<com.networknt.schema.Error> errors =
                    compiled.computeIfAbsent(path, this::compile).validate(text, InputFormat.JSON);
            Map<JsonPointer, Integer> lines = errors.isEmpty() ? Map.of() : linesOf(text);
            for (com.networknt.schema.Error error : errors) {
                String place = placeOf(error);
                String message = "This breaks " + name + ": " + error.getMessage() + ".";
                findings.accept(Diagnostic.error(Codes.SCHEMA, message)
                        .in(file, lineOf(error, lines))
                        .at(place));
            }
            return true;
        } catch (SchemaException | FormatException e) {
            String message = "The schema " + path + " cannot be used, so this file was not checked: " + e.getMessage();
            findings.accept(Diagnostic.error(Codes.SCHEMA_MISSING, message).in(file, 1));
            return false;
        }
    }

    private Schema compile(String path) {
        try {
            String text = TextFiles.read(path, schemas.read(path));
            // Our parser has limits, and words its complaints for users.
            Json.parse(path, text);
            Schema schema = registry.getSchema(text);
            schema.initializeValidators();
            return schema;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String placeOf(com.networknt.schema.Error error) {
        StringBuilder place = new StringBuilder();
        for (int i = 0; i < error.getInstanceLocation().getNameCount(); i++) {
            Object step = error.getInstanceLocation().getElement(i);
            place.append(step instanceof Integer ? "[" + step + "]" : (place.isEmpty() ? "" : ".") + step);
        }
        if (error.getProperty() != null) {
            place.append(place.isEmpty() ? "" : ".").append(error.getProperty());
        }
        return place.toString();
    }

    /** The line of the member that an error is about, or else of the value that lacks it. */
    private static int lineOf(com.networknt.schema.Error error, Map<JsonPointer, Integer> lines) {
        JsonPointer value = JsonPointer.empty();
        for (int i = 0; i < error.getInstanceLocation().getNameCount(); i++) {
            value = value.appendProperty(error.getInstanceLocation().getName(i));
        }
        int line = lines.getOrDefault(value, 1);
        return error.getProperty() == null ? line : lines.getOrDefault(value.appendProperty(error.getProperty()), line);
    }

    /** The line on which each value starts. */
    private static Map<JsonPointer, Integer> linesOf(String text) {
        Map<JsonPointer, Integer> lines = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() || token.isStructStart()) {
                    lines.put(
                            parser.streamReadContext().pathAsPointer(),
                            parser.currentTokenLocation().getLineNr());
                }
            }
        }
        return lines;
    }
}
