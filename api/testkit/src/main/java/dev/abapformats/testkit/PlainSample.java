package dev.abapformats.testkit;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;

/** Makes up an object from its type's vocabulary: an item in each list, and a value in each of the first properties. */
final class PlainSample {
    private static final int VALUES_PER_STRUCTURE = 3;

    private PlainSample() {}

    static AbapObject of(ObjectType type) {
        Property vocabulary = Vocabulary.of(type.code()).orElseThrow();
        Struct properties = filled(vocabulary).with("header.originalLanguage", "en");
        return Vocabulary.canonical(AbapObject.of(new ObjectKey(type.code(), nameFor(type)))
                .withPackage("ZLIB")
                .withProperties(properties));
    }

    /** A name that is made of several columns needs a part for each. */
    private static String nameFor(ObjectType type) {
        StringBuilder name = new StringBuilder("ZLIB");
        for (ColumnDefinition column : type.tables().isEmpty()
                ? List.<ColumnDefinition>of()
                : type.tables().get(0).columns()) {
            int offset = column.role().startsWith("name+")
                    ? Integer.parseInt(column.role().substring(5))
                    : 0;
            if (offset >= name.length()) {
                name.append(" ".repeat(offset - name.length()))
                        .append(column.type() == 'N' ? Cells.padded("1", column.length()) : "Z");
            }
        }
        return name.toString();
    }

    private static Struct filled(Property owner) {
        Struct values = Struct.EMPTY;
        int count = 0;
        for (Property member : owner.members().values()) {
            if (member.is(Property.Trait.DERIVED) || member.name().equals("longTexts")) {
                continue;
            }
            if (member.kind() == Property.Kind.STRUCT) {
                values = values.with(member.name(), filled(member));
            } else if (member.kind() == Property.Kind.LIST) {
                values = values.with(member.name(), ValueList.of(List.of(filled(member))));
            } else if (owner.keys().contains(member.name())
                    || member.is(Property.Trait.REQUIRED)
                    || ++count <= VALUES_PER_STRUCTURE) {
                values = values.with(member.name(), scalar(member));
            }
        }
        return values;
    }

    /** A text without a limit may stand for bytes, so it is 16 of them in base64. */
    private static Value scalar(Property property) {
        return switch (property.kind()) {
            case TEXT ->
                new Text(
                        property.limit() == 0
                                ? "TGlicmFyeSBvZiBib29rcw=="
                                : property.name().equals("language")
                                        ? "E"
                                        : "LIBRARY".substring(0, Math.min(property.limit(), 7)));
            case DIGITS -> new Text(Cells.padded("1", property.limit()));
            case LANGUAGE -> new Text("en");
            case ENUM ->
                property.defaultValue()
                        .orElse(new Text(property.choices().keySet().iterator().next()));
            case FLAG -> Flag.TRUE;
            default -> Decimal.of(1);
        };
    }
}
