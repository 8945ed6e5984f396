package dev.abapformats.itests.roundtrip;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What people wrote into objects, as a set of lines for each. It owes nothing to the engine's comparison. */
final class Facts {
    private Facts() {}

    static Map<ObjectKey, Set<String>> of(Repo repo) throws IOException {
        Map<ObjectKey, Set<String>> facts = new TreeMap<>();
        repo.objects().forEach(object -> facts.put(object.key(), factsOf(object)));
        return facts;
    }

    private static Set<String> factsOf(AbapObject object) {
        Set<String> facts = new TreeSet<>();
        // A namespace belongs to no package, wherever its file lies.
        if (!object.key().type().equals("NSPC")) {
            facts.add("package " + object.packageName());
        }
        Property type = Vocabulary.of(object.key().type()).orElseThrow();
        collect("", object.properties(), type, facts);
        object.translations().forEach((language, texts) -> collect(language, texts, type, facts));
        object.sources()
                .forEach((role, text) -> text.lines()
                        // A function module's signature is written from its properties.
                        .filter(line -> !line.isBlank() && !line.startsWith("*\""))
                        .forEach(line -> facts.add(role + ": " + line.strip().toLowerCase(Locale.ROOT))));
        return facts;
    }

    private static void collect(String path, Value value, @Nullable Property declared, Set<String> facts) {
        if (declared == null) {
            facts.add(path + " = " + value);
        } else if (value instanceof Struct struct) {
            struct.members().forEach((name, member) -> {
                Property inner = declared.members().get(name);
                if (!declared.keys().contains(name) && (inner == null || !inner.is(Property.Trait.DERIVED))) {
                    collect(path + "." + name, member, inner, facts);
                }
            });
        } else if (value instanceof ValueList list) {
            declared.itemsOf(list).forEach((id, item) -> collect(path + "[" + id + "]", item, declared, facts));
        } else {
            // A packed column gives 4 back as 4.0.
            facts.add((path + " = " + value).replaceFirst("(= \\d+)\\.0+$", "$1"));
        }
    }
}
