package dev.abapformats.aff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AnnotationKeyword;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.aff.AffNames;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Kind;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the format against SAP's schemas and examples. */
class SchemaConformanceTest {
    private static final String MALFORMED_EXAMPLE = "z_aff_example_include.prog.json";
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDialect(Dialect.builder(Dialects.getDraft202012())
            .unknownKeywordFactory((keyword, context) -> new AnnotationKeyword(keyword))
            .build());

    private final Map<String, String> schemas = new TreeMap<>();
    private final Map<String, String> examples = new TreeMap<>();
    private final Map<String, Schema> compiled = new HashMap<>();

    @BeforeEach
    void load() throws IOException {
        String data = System.getProperty("conformance.data", "");
        assumeTrue(!data.isEmpty(), "conformance.data is not set");
        try (Stream<Path> files = Files.walk(Path.of(data, "aff-schemas"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                String name = file.getFileName().toString();
                (AffNames.parse(name).isPresent() ? examples : schemas).put(name, Files.readString(file));
            }
        }
    }

    @Test
    void knowsEveryTypeAndVersion() {
        Set<String> types = new TreeSet<>();
        for (String name : schemas.keySet()) {
            if (name.matches("\\w{4}-v\\d\\.json") && !name.matches("(docu|func|reps|tabt).*")) {
                types.add(name.substring(0, 4).toUpperCase(Locale.ROOT));
                String json = Aff.METADATA.replace("\"1\"", "\"" + name.charAt(6) + "\"");
                assertThat(Aff.read("za." + name.substring(0, 4) + ".json", json)
                                .description())
                        .isEqualTo("Loans");
            }
        }
        assertThat(new AffFormat().supportedTypes()).isEqualTo(types);
    }

    @Test
    void declaresTheVocabularyAsTheSchemasDo() {
        mappedTypes()
                .forEach(type -> assertAgrees(
                        type.toLowerCase(Locale.ROOT), Vocabulary.of(type).orElseThrow(), ""));
        Property group = Vocabulary.of("FUGR").orElseThrow();
        assertAgrees("func", group.find("functions").orElseThrow(), "name");
        assertAgrees("reps", group.find("includes").orElseThrow(), "name");
        assertAgrees(
                "tabt", Vocabulary.of("TABL").orElseThrow().find("settings").orElseThrow(), "");
    }

    @Test
    void rewritesEachExampleFromASqueezedCopy() {
        examples.remove(MALFORMED_EXAMPLE);
        assertThat(examples).hasSizeGreaterThan(100);
        examples.forEach((name, text) -> {
            Value json = Json.parse(name, text);
            AbapObject object = Aff.read(name, "\uFEFF" + JsonText.compact(json) + "\r\n");

            assertThat(object.remainder().leftovers()).as(name).isEmpty();
            assertThat(Aff.write(object)).containsEntry(name, JsonText.pretty(json));
        });
    }

    @Test
    void writesEachExampleFromTheModelAlone() {
        examples.remove(MALFORMED_EXAMPLE);
        examples.forEach((name, text) -> {
            AbapObject object = Aff.read(name, text).withRemainder(Remainder.NONE);
            String written = Aff.write(object).get(name);

            assertValid(object.key().type(), name, written);
            assertThat(Aff.read(name, written).properties()).as(name).isEqualTo(object.properties());
        });
    }

    @Test
    void writesValidJsonWhateverAnObjectHolds() {
        Random random = new Random(1);
        mappedTypes().forEach(type -> {
            for (int i = 0; i < 40; i++) {
                Struct properties =
                        i == 0 ? Struct.EMPTY : struct(Vocabulary.of(type).orElseThrow(), random);
                Aff.write(AbapObject.of(new ObjectKey(type, "ZA")).withProperties(properties))
                        .forEach((name, text) -> assertValid(type, name, text));
            }
        });
    }

    private static Stream<String> mappedTypes() {
        return Vocabulary.types().stream().filter(AffTypes.all()::contains);
    }

    private void assertValid(String type, String name, String text) {
        new AffFormat().getHandler(type).orElseThrow().schemaOf(name).ifPresent(schema -> {
            String file = schema + "-v" + ((Struct) Json.parse(name, text)).text("formatVersion") + ".json";
            Schema validator =
                    compiled.computeIfAbsent(file, any -> REGISTRY.getSchema(schemas.get(file), InputFormat.JSON));
            // Some of SAP's examples of the other types have dates in another format than their schema names.
            boolean hasFormats = Vocabulary.of(type).isPresent();
            assertThat(validator.validate(
                            text,
                            InputFormat.JSON,
                            run -> run.executionConfig(config -> config.formatAssertionsEnabled(hasFormats))))
                    .as(name + "\n" + text)
                    .isEmpty();
        });
    }

    private static Struct struct(Property declared, Random random) {
        Map<String, Value> members = new LinkedHashMap<>();
        for (Property member : declared.members().values()) {
            if (random.nextInt(4) > 0) {
                members.put(member.name(), value(member, random));
            }
        }
        return Struct.of(members).with("stranger", Flag.TRUE);
    }

    private static Value value(Property declared, Random random) {
        if (declared.members().isEmpty() || random.nextInt(10) == 0) {
            List<Value> odd = List.of(
                    new Text(""),
                    new Text("x"),
                    new Text("07"),
                    new Text("2026-02-30"),
                    new Text("\uD83D\uDCDA".repeat(150)),
                    Decimal.of(-1),
                    Decimal.of(5),
                    Decimal.of(1L << 40),
                    new Decimal(new BigDecimal("0.01")),
                    Flag.TRUE,
                    NullValue.NULL,
                    Struct.EMPTY);
            return odd.get(random.nextInt(odd.size()));
        }
        Struct item = struct(declared, random);
        return declared.kind() == Kind.LIST ? ValueList.of(List.of(item, item, struct(declared, random))) : item;
    }

    private void assertAgrees(String schema, Property declared, String ownMember) {
        List<String> expected = new ArrayList<>();
        describe(
                "",
                ((Struct) Json.parse(
                                schema, schemas.getOrDefault(schema + "-v2.json", schemas.get(schema + "-v1.json"))))
                        .without("properties.formatVersion"),
                expected);
        List<String> actual = new ArrayList<>();
        describe("", declared, actual);
        actual.removeIf(line -> line.startsWith("." + ownMember + " "));
        assertThat(actual).as(schema).containsExactlyElementsOf(expected);
    }

    private static void describe(String path, Struct schema, List<String> lines) {
        List<Value> required = schema.get("required").orElse(null) instanceof ValueList list ? list.items() : List.of();
        schema.struct("properties").members().forEach((name, value) -> {
            Struct member = (Struct) value;
            String type = member.text("type");
            int limit = type.equals("number") ? 0 : member.number("maxLength") + member.number("maximum");
            lines.add(path + "." + name + " " + type + " " + limit + " "
                    + member.get("enum").orElse(ValueList.EMPTY) + " " + member.get("default") + " "
                    + required.contains(new Text(name)) + " "
                    + member.text("pattern").startsWith("^"));
            describe(path + "." + name, type.equals("array") ? member.struct("items") : member, lines);
        });
    }

    private static void describe(String path, Property declared, List<String> lines) {
        declared.members().values().stream()
                .filter(member -> !member.is(Trait.EXTENSION))
                .forEach(member -> {
                    String type = switch (member.kind()) {
                        case TEXT, DIGITS, LANGUAGE, ENUM -> "string";
                        case NUMBER -> "integer";
                        case DECIMAL -> "number";
                        case FLAG -> "boolean";
                        case STRUCT -> "object";
                        case LIST -> "array";
                    };
                    lines.add(path + "." + member.name() + " " + type + " " + member.limit() + " "
                            + member.choices().keySet() + " " + member.defaultValue() + " " + member.is(Trait.REQUIRED)
                            + " " + (member.kind() == Kind.DIGITS));
                    describe(path + "." + member.name(), member, lines);
                });
    }
}
