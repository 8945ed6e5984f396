package dev.abapformats.itests.review;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A finding is on the line of its own value, however many others are spelled alike. Every text of the samples is made too
 * long: first each in its own way, which leaves no doubt about its line, and then all in the same way.
 */
class PlacesIT {
    private static final Pattern MARK = Pattern.compile("Mark\\d{4}");
    private static final String PADDING = "w".repeat(140);

    private int marks;

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void equalValuesAreToldApart(String format) throws IOException {
        List<AbapObject> objects = OPERATIONS.read(new Sample(format).source()).objects().stream()
                .filter(object -> Vocabulary.of(object.key().type()).isPresent())
                .map(this::marked)
                .toList();
        MemoryTree marked = OPERATIONS.write(objects, Target.memory(format)).files();

        MemoryTree distinct = replaced(marked, "$0" + PADDING);
        List<Diagnostic> sure = tooLong(distinct, format);

        assertThat(sure).hasSizeGreaterThan(50).allSatisfy(finding -> {
            String line =
                    distinct.read(finding.file()).decode(UTF_8).lines().toList().get(finding.line() - 1);
            assertThat(line)
                    .contains(MARK.matcher(finding.message())
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group());
            if (finding.file().matches(".*[.](xml|json)")) {
                assertThat(line).contains(finding.place().replaceAll(".*[.]", ""));
            }
        });
        assertThat(tooLong(replaced(marked, "Mark0000" + PADDING), format).stream()
                        .map(PlacesIT::placeOf))
                .containsExactlyElementsOf(sure.stream().map(PlacesIT::placeOf).toList());
    }

    private static String placeOf(Diagnostic finding) {
        return finding.file() + ":" + finding.line() + " " + finding.place();
    }

    private static List<Diagnostic> tooLong(MemoryTree files, String format) throws IOException {
        return OPERATIONS.validate(Source.of(files).withFormat(format)).diagnostics().stream()
                .filter(finding -> finding.code().equals(Codes.INVALID_VALUE))
                // gCTS packs the texts of enhancements into a cluster, which has no lines.
                .filter(finding -> !(format.equals("gcts") && finding.type().startsWith("ENH") && finding.line() == 1))
                .toList();
    }

    private static MemoryTree replaced(MemoryTree files, String replacement) throws IOException {
        Map<String, Bytes> changed = new HashMap<>();
        for (String path : files.paths()) {
            Matcher mark = MARK.matcher(files.read(path).decode(UTF_8));
            changed.put(path, mark.find() ? Bytes.utf8(mark.replaceAll(replacement)) : files.read(path));
        }
        return new MemoryTree(changed);
    }

    private AbapObject marked(AbapObject object) {
        Property type = Vocabulary.of(object.key().type()).orElseThrow();
        Map<String, Struct> translations = new TreeMap<>(object.translations());
        translations.replaceAll((_, texts) -> (Struct) marked(texts, type));
        return object.withProperties((Struct) marked(object.properties(), type)).withTranslations(translations);
    }

    private Value marked(Value value, Property declared) {
        return switch (value) {
            case Struct struct -> {
                Map<String, Value> members = new LinkedHashMap<>(struct.members());
                members.replaceAll((name, member) ->
                        declared.members().containsKey(name) && !declared.keys().contains(name)
                                ? marked(member, declared.members().get(name))
                                : member);
                yield Struct.of(members);
            }
            case ValueList list ->
                ValueList.of(list.items().stream()
                        .map(item -> marked(item, declared))
                        .toList());
            case Text _
            when declared.is(Property.Trait.TRANSLATABLE)
                    && declared.kind() == Property.Kind.TEXT
                    && declared.limit() >= 8 -> new Text("Mark%04d".formatted(++marks));
            default -> value;
        };
    }
}
