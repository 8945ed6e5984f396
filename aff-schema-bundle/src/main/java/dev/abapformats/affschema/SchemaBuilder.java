package dev.abapformats.affschema;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Builds the schema of one type interface. */
final class SchemaBuilder {
    private static final int MAX_NODES = 100_000;

    private final Interfaces interfaces;
    private final Set<Diagnostic> problems = new LinkedHashSet<>();
    private final Deque<TypeDeclaration> expanding = new ArrayDeque<>();
    private int nodes;

    SchemaBuilder(Interfaces interfaces) {
        this.interfaces = interfaces;
    }

    /** What is wrong with the interfaces used so far. A schema built beside an error is incomplete. */
    Set<Diagnostic> problems() {
        return problems;
    }

    Struct build(TypeDeclaration main) {
        lookUp(main.owner(), main.place());
        return describe(main, AbapDoc.NONE).schema();
    }

    private record Described(Struct schema, AbapDoc doc) {}

    private Described describe(TypeDeclaration declaration, AbapDoc outer) {
        AbapDoc doc = outer.over(declaration.doc());
        requireFinite(declaration);
        expanding.push(declaration);
        try {
            if (declaration.isStructure()) {
                return new Described(titled(doc, structure(declaration)), doc);
            }
            return declaration.isTable()
                    ? new Described(titled(doc, table(declaration)), doc)
                    : describeTypeOf(declaration, doc);
        } catch (FormatException e) {
            if (e.diagnostic().code().equals(Codes.LIMIT_EXCEEDED)) {
                throw e;
            }
            problems.add(e.diagnostic());
            return new Described(Struct.EMPTY, doc);
        } finally {
            expanding.pop();
        }
    }

    private void requireFinite(TypeDeclaration declaration) {
        SourceLine place = declaration.place();
        if (expanding.stream()
                .anyMatch(outer -> outer.place().equals(place) && outer.name().equals(declaration.name()))) {
            throw place.fault(SourceLine.UNRESOLVED_TYPE, "The type of " + declaration.name() + " contains itself.");
        }
        if (expanding.size() > Limit.NESTING.value()) {
            throw Limit.NESTING.exceeded(place.file(), place.line(), "The nesting of types");
        }
        if (++nodes > MAX_NODES) {
            throw place.fault(Codes.LIMIT_EXCEEDED, "The schema would have more than " + MAX_NODES + " fields.");
        }
    }

    private Described describeTypeOf(TypeDeclaration declaration, AbapDoc doc) {
        Optional<Struct> builtIn = TypeKeywords.schemaOf(declaration);
        if (builtIn.isEmpty()) {
            return describe(resolve(declaration), doc);
        }
        Optional<DocAnnotation> values = doc.get("values");
        Struct schema = values.isPresent() ? enumeration(values.get(), doc) : Constraints.apply(builtIn.get(), doc);
        return new Described(titled(doc, schema), doc);
    }

    private Struct table(TypeDeclaration declaration) {
        Struct schema = Struct.EMPTY.with("type", "array");
        if (declaration.hasUniqueRows()) {
            schema = schema.with("uniqueItems", Flag.TRUE);
        }
        return schema.with("items", describeTypeOf(declaration, AbapDoc.NONE).schema());
    }

    private Struct structure(TypeDeclaration declaration) {
        Map<String, Value> properties = new LinkedHashMap<>();
        List<Value> required = new ArrayList<>();
        for (TypeDeclaration component : declaration.components()) {
            Described described = describe(component, AbapDoc.NONE);
            if (component.isInclude()) {
                properties.putAll(described.schema().struct("properties").members());
                if (described.schema().get("required").orElse(null) instanceof ValueList names) {
                    required.addAll(names.items());
                }
            } else {
                properties.put(component.jsonName(), described.schema());
                if (component.doc().get("required").isPresent()) {
                    required.add(new Text(component.jsonName()));
                }
            }
        }
        Struct schema = Struct.EMPTY
                .with("type", "object")
                .with("properties", Struct.of(properties))
                .with("additionalProperties", Flag.FALSE);
        return required.isEmpty() ? schema : schema.with("required", new ValueList(required));
    }

    private Struct enumeration(DocAnnotation values, AbapDoc doc) {
        List<TypeDeclaration> members = constant(values, 2).components();
        if (members.isEmpty()) {
            throw values.invalid("a link to a structured constant");
        }
        Struct schema = Struct.EMPTY.with("type", "string").with("enum", texts(members, SchemaBuilder::enumValue));
        if (members.stream().anyMatch(member -> !member.doc().title().isEmpty())) {
            schema = schema.with(
                    "enumTitles", texts(members, member -> member.doc().title()));
        }
        if (members.stream().anyMatch(member -> !member.doc().description().isEmpty())) {
            schema = schema.with(
                    "enumDescriptions", texts(members, member -> member.doc().description()));
        }
        Optional<DocAnnotation> standard = doc.get("default");
        if (standard.isEmpty()) {
            return schema;
        }
        String value = standard.get().isLink()
                ? enumValue(constant(standard.get(), 3))
                : standard.get().quoted();
        if (members.stream().noneMatch(member -> enumValue(member).equals(value))) {
            throw standard.get().invalid("one of the values of " + values.value());
        }
        return schema.with("default", value);
    }

    private static String enumValue(TypeDeclaration member) {
        return member.doc().get("enumValue").map(DocAnnotation::quoted).orElseGet(member::jsonName);
    }

    private static ValueList texts(List<TypeDeclaration> members, Function<TypeDeclaration, String> text) {
        return ValueList.of(members.stream().map(text).map(Text::new).toList());
    }

    private TypeDeclaration constant(DocAnnotation annotation, int parts) {
        List<String> link = annotation.link();
        if (link.size() != parts) {
            throw annotation.invalid(parts == 2 ? "a link to a constant" : "a link to a constant's component");
        }
        return Optional.ofNullable(
                        lookUp(link.get(0), annotation.place()).constants().get(link.get(1)))
                .flatMap(constant -> parts == 2 ? Optional.of(constant) : constant.component(link.get(2)))
                .orElseThrow(() -> annotation
                        .place()
                        .fault(
                                SourceLine.UNRESOLVED_TYPE,
                                "The constant " + String.join(".", link) + " is not declared."));
    }

    /** Follows a name such as {@code zif_other=>ty_row-field}. */
    private TypeDeclaration resolve(TypeDeclaration user) {
        String name = user.typeName();
        int arrow = name.indexOf("=>");
        TypeInterface owner = lookUp(arrow < 0 ? user.owner() : name.substring(0, arrow), user.place());
        String[] path = name.substring(arrow < 0 ? 0 : arrow + 2).split("-", -1);
        Optional<TypeDeclaration> found = Optional.ofNullable(owner.types().get(path[0]));
        for (String step : Arrays.asList(path).subList(1, path.length)) {
            found = found.flatMap(structure -> componentOf(structure, step, 0));
        }
        return found.orElseThrow(() -> user.place()
                .fault(
                        SourceLine.UNRESOLVED_TYPE,
                        "The type " + name + " is neither built in nor declared in " + owner.name() + "."));
    }

    private Optional<TypeDeclaration> componentOf(TypeDeclaration type, String name, int depth) {
        requireFinite(type);
        if (type.isTable()
                || depth > Limit.NESTING.value()
                || (!type.isStructure() && TypeKeywords.schemaOf(type).isPresent())) {
            return Optional.empty();
        }
        if (!type.isStructure()) {
            return componentOf(resolveWithin(type), name, depth + 1);
        }
        return type.component(name)
                .or(() -> type.components().stream()
                        .filter(TypeDeclaration::isInclude)
                        .flatMap(include -> componentOf(include, name, depth + 1).stream())
                        .findFirst());
    }

    private TypeDeclaration resolveWithin(TypeDeclaration type) {
        expanding.push(type);
        try {
            return resolve(type);
        } finally {
            expanding.pop();
        }
    }

    private TypeInterface lookUp(String name, SourceLine user) {
        TypeInterface found = interfaces
                .find(name)
                .orElseThrow(() -> user.fault(
                        SourceLine.UNRESOLVED_TYPE,
                        "The interface " + name + " is not under the source. Add " + name
                                + ".intf.abap, or name a folder further up."));
        problems.addAll(found.problems());
        return found;
    }

    private static Struct titled(AbapDoc doc, Struct schema) {
        Map<String, Value> members = new LinkedHashMap<>();
        if (!doc.title().isEmpty()) {
            members.put("title", new Text(doc.title()));
        }
        if (!doc.description().isEmpty()) {
            members.put("description", new Text(doc.description()));
        }
        members.putAll(schema.members());
        return Struct.of(members);
    }
}
