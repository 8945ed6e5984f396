package dev.abapformats.toolkit.content;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.dictionary.ElementaryType;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The columns of a table as its definition in the repository has them. */
final class DefinedColumns {
    /** No real table comes near; structures that include each other would never end. */
    private static final int MOST_STEPS = 2000;

    /** The data elements of SAP's that decide how a cell is spelled. */
    private static final Map<String, BuiltInType> STANDARD = Map.of(
            "MANDT", new BuiltInType("CLNT", 3, 0),
            "TIMESTAMP", new BuiltInType("DEC", 15, 0),
            "TIMESTAMPL", new BuiltInType("DEC", 21, 7));

    private final Writing writing;
    private final List<ContentColumn> columns = new ArrayList<>();

    /** The table and the structures in it, each of which may have appends. */
    private final Set<String> parts = new HashSet<>();

    private boolean hasWholeKey = true;
    private boolean isWhole = true;
    private int steps;

    private DefinedColumns(Writing writing) {
        this.writing = writing;
    }

    /** None if the table, or a part of its key, is not in the repository. A type that is not has the length 0. */
    static List<ContentColumn> of(String table, FormatContext context) {
        return read(table, context)
                .filter(defined -> defined.hasWholeKey)
                .map(defined -> defined.columns)
                .orElse(List.of());
    }

    /** Those of some names that the table lacks; none if the repository does not show all its columns. */
    static List<String> lacking(List<String> names, String table, FormatContext context) {
        Optional<DefinedColumns> defined = read(table, context);
        if (defined.isEmpty() || defined.get().without(names).isEmpty()) {
            return List.of();
        }
        for (ObjectKey key : context.keysOf("TABL")) {
            context.find(key)
                    .map(AbapObject::properties)
                    .filter(append -> defined.get().parts.contains(append.text("baseTable")))
                    .ifPresent(append ->
                            append.list("fields").forEach(field -> defined.get().add(field, false, "")));
        }
        return defined.get().isWhole ? defined.get().without(names) : List.of();
    }

    private static Optional<DefinedColumns> read(String table, FormatContext context) {
        return context.find(new ObjectKey("TABL", table)).map(definition -> {
            DefinedColumns defined = new DefinedColumns(Mapping.of().write(definition, context));
            defined.parts.add(table);
            definition.properties().list("fields").forEach(field -> defined.add(field, field.flag("key"), ""));
            return defined;
        });
    }

    private List<String> without(List<String> names) {
        return names.stream()
                .filter(name ->
                        columns.stream().noneMatch(column -> column.name().equals(name)))
                .toList();
    }

    private void add(Struct field, boolean isKey, String suffix) {
        if (++steps > MOST_STEPS) {
            isWhole = false;
            return;
        }
        if (!field.text("include").isEmpty()) {
            Optional<Struct> included = writing.find("TABL", field.text("include"));
            parts.add(field.text("include"));
            isWhole &= included.isPresent();
            hasWholeKey &= included.isPresent() || !isKey;
            included.orElse(Struct.EMPTY)
                    .list("fields")
                    .forEach(inner -> add(inner, isKey, field.text("suffix") + suffix));
            return;
        }
        String element = field.text("typeName");
        BuiltInType type = ElementaryType.find(writing, element)
                .map(ElementaryType::type)
                .orElse(STANDARD.getOrDefault(element, BuiltInType.of(field)));
        char letter = letterOf(type);
        int length = letter == ' ' ? 0 : "CLNDT".indexOf(letter) >= 0 ? type.length() : type.internalLength();
        columns.add(new ContentColumn(
                field.text("name") + suffix,
                isKey,
                columns.isEmpty() && isKey && type.code().equals("CLNT"),
                letter == ' ' ? 'C' : letter,
                length,
                type.decimals(),
                element));
    }

    /** A blank for a type whose letter no public nametab shows. */
    private static char letterOf(BuiltInType type) {
        return switch (type.code()) {
            case "LANG" -> 'L';
            case "INT1" -> 'B';
            case "INT2", "PREC" -> 'S';
            case "INT4" -> 'I';
            default ->
                switch (type.internalType()) {
                    case "C", "N", "D", "T", "P", "X" -> type.internalType().charAt(0);
                    case "g" -> 'U';
                    case "y" -> 'R';
                    default -> ' ';
                };
        };
    }
}
