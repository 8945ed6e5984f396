package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.dictionary.ElementaryType;
import dev.abapformats.toolkit.dictionary.Fields;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.function.Supplier;

/** The rows of DD03L that a person entered: no fields of includes, and no components of substructures. */
public final class FieldRows implements Supplier<Mapping> {
    private static final String INCLUDE = ".INCLU";
    private static final String PLAIN = ".INCLUDE";
    private static final String APPEND = ".INCLU--AP";

    private static final Table TABLE = Table.of("DD03L", "TABNAME")
            .each("fields[]")
            .position("POSITION")
            .when((reading, row) -> Fields.isOwn(row))
            .columns("""
                    KEYFLAG     key
                    NOTNULL     notNull
                    ROLLNAME    typeName
                    LANGUFLAG   isTextLanguage
                    NOHISTORY   noInputHistory
                    OUTPUTSTYLE outputStyle
                    REFTABLE    referenceTable
                    COMPTYPE    resolved.typeKind
                    REFTYPE     resolved.referenceType
                    CHECKTABLE  resolved.checkTable
                    SHLPORIGIN  resolved.searchHelpOrigin
                    VALEXI      resolved.hasFixedValues
                    ANONYMOUS   resolved.anonymous
                    PROXYTYPE   resolved.proxy
                    """)
            .onRead(FieldRows::read)
            .onWrite(FieldRows::write);

    @Override
    public Mapping get() {
        return Mapping.of(TABLE);
    }

    private static void read(Reading reading, Row row, Draft field) {
        String name = row.get("FIELDNAME");
        if (Fields.isInclude(row)) {
            field.set("include", row.get("PRECFIELD"))
                    .set("groupName", row.get("REFFIELD"))
                    .set("isAppend", Flag.of(name.equals(APPEND)))
                    .set("suffix", name.equals(APPEND) || !name.startsWith(INCLUDE + "-") ? "" : name.substring(7));
            return;
        }
        reading.properties().alias("fields", name, field);
        field.set("name", name)
                .set("referenceField", row.get("REFFIELD"))
                .set("isReference", Flag.of(row.is("COMPTYPE", "R")));
        if (row.has("ROLLNAME") && !row.is("REFTYPE", "B")) {
            field.set("resolved.dataType", row.get("DATATYPE"));
            return;
        }
        Property dataType =
                Vocabulary.of("TABL").orElseThrow().find("fields.dataType").orElseThrow();
        Value type = Cells.decode(dataType, row.get(row.is("DATATYPE", "REF") ? "ROLLNAME" : "DATATYPE"));
        BuiltInType.of(row).readInto(field);
        field.set("dataType", type == null ? new Text("") : type).set("typeName", new Text(""));
    }

    private static void write(Writing writing, Struct field, Row row) {
        if (!field.text("include").isEmpty()) {
            String suffix = field.text("suffix");
            row.set("FIELDNAME", field.flag("isAppend") ? APPEND : suffix.isEmpty() ? PLAIN : INCLUDE + "-" + suffix)
                    .set("PRECFIELD", field.text("include"))
                    .set("REFFIELD", field.text("groupName"))
                    .fill("COMPTYPE", "S");
            return;
        }
        row.set("FIELDNAME", field.text("name")).set("REFFIELD", field.text("referenceField"));
        boolean isResolved = !field.struct("resolved").isEmpty();
        if (field.flag("isReference")) {
            writeReference(writing, field, row);
        } else if (row.has("ROLLNAME")) {
            writeNamedType(writing, field, row);
        } else {
            BuiltInType type = BuiltInType.of(field);
            type.writeTo(row)
                    .set("INTTYPE", type.internalType())
                    .set("INTLEN", type.internalLength())
                    .set("COMPTYPE", "")
                    .fill("SHLPORIGIN", !isResolved && type.hasValueHelp() ? "T" : "");
        }
        if (!field.struct("foreignKey").isEmpty()) {
            row.set("CHECKTABLE", field.text("foreignKey.checkTable")).set("SHLPORIGIN", "P");
        }
        if (!field.struct("searchHelp").isEmpty()) {
            row.set("SHLPORIGIN", "X");
        }
    }

    private static void writeReference(Writing writing, Struct field, Row row) {
        if (!row.has("ROLLNAME")) {
            BuiltInType type = BuiltInType.of(field);
            type.writeTo(row).set("ROLLNAME", type.code()).set("REFTYPE", "B");
        } else if (!row.has("REFTYPE") || row.is("REFTYPE", "B")) {
            row.set("REFTYPE", NamedTypes.referenceKind(writing, row.get("ROLLNAME")));
        }
        row.set("COMPTYPE", "R").set("DATATYPE", "REF");
    }

    private static void writeNamedType(Writing writing, Struct field, Row row) {
        String name = row.get("ROLLNAME");
        if (!row.has("COMPTYPE") || row.is("COMPTYPE", "R")) {
            String kind = NamedTypes.kind(writing, name);
            if (kind.isEmpty()) {
                NamedTypes.assume(writing, name, "a data element");
            }
            row.set("COMPTYPE", kind.isEmpty() ? "E" : kind);
            ElementaryType.find(writing, name).ifPresent(type -> row.set("SHLPORIGIN", valueHelpOf(type)));
        }
        row.set(
                "DATATYPE",
                row.is("COMPTYPE", "S") ? "STRU" : row.is("COMPTYPE", "L") ? "TTYP" : field.text("resolved.dataType"));
    }

    private static String valueHelpOf(ElementaryType type) {
        return type.hasSearchHelp()
                ? "D"
                : type.hasFixedValues() ? "F" : type.type().hasValueHelp() ? "T" : "";
    }
}
