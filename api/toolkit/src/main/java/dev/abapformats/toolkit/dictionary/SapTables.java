package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.tree.Draft;
import java.util.Optional;

/**
 * The mapping of each type of the vocabulary to SAP's base tables.
 *
 * <p>Rows hold what people author, and no state, user or date. A few have cells that the base table lacks but its
 * dictionary view has, and texts that SAP keeps in clusters appear as rows: {@code TEXTPOOLT} with a column
 * {@code PROGRAM}, and {@code DOKTL} for the lines of long texts.
 */
public final class SapTables {
    private SapTables() {}

    /** A type's mapping. Only the classes of the types asked for are loaded. */
    public static Optional<Mapping> mappingOf(String type) {
        return Optional.ofNullable(
                switch (type) {
                    case "BDEF" -> Cds.BEHAVIOR;
                    case "CLAS" -> Classes.CLASS;
                    case "DCLS" -> Cds.ACCESS_CONTROL;
                    case "DDLS" -> Cds.DATA_DEFINITION;
                    case "DDLX" -> Cds.METADATA_EXTENSION;
                    case "DEVC" -> Packages.MAPPING;
                    case "DOMA" -> Domains.MAPPING;
                    case "DTEL" -> DataElements.MAPPING;
                    case "ENQU" -> LockObjects.MAPPING;
                    case "FUGR" -> FunctionGroups.MAPPING;
                    case "INTF" -> Classes.INTERFACE;
                    case "MSAG" -> SimpleTypes.MESSAGE_CLASS;
                    case "NROB" -> SimpleTypes.NUMBER_RANGE;
                    case "PARA" -> SimpleTypes.PARAMETER;
                    case "PROG" -> Programs.MAPPING;
                    case "SHLP" -> SearchHelps.MAPPING;
                    case "SRVB" -> Services.BINDING;
                    case "SRVD" -> Services.DEFINITION;
                    case "TABL" -> Structures.MAPPING;
                    case "TRAN" -> Transactions.MAPPING;
                    case "TTYP" -> TableTypes.MAPPING;
                    case "TYPE" -> SimpleTypes.TYPE_GROUP;
                    case "VIEW" -> Views.MAPPING;
                    case "XSLT" -> SimpleTypes.TRANSFORMATION;
                    default -> null;
                });
    }

    /** The program that holds an object's text pool and screens. */
    public static String mainProgram(ObjectKey key) {
        return switch (key.type()) {
            case "CLAS" -> include(key.name(), "CP");
            case "FUGR" -> inGroup(key.name(), "SAPL");
            default -> key.name();
        };
    }

    /** The name of a generated include: the object's name, filled up with {@code =}, and a suffix. */
    public static String include(String name, String suffix) {
        return name + "=".repeat(Math.max(30 - name.length(), 0)) + suffix;
    }

    /** A function group's name with a prefix, which goes behind the namespace: {@code /DMO/SAPLFLIGHT}. */
    public static String inGroup(String group, String prefix) {
        int end = group.startsWith("/") ? group.indexOf('/', 1) + 1 : 0;
        return group.substring(0, end) + prefix + group.substring(end);
    }

    /** A table that holds nothing but the description, by language. */
    static Table descriptions(String table, String owner, String language, String column) {
        return Table.of(table, owner).language(language).columns(column + " header.description");
    }

    /** Programs and classes spell the standard language version X, where the dictionary leaves it blank. */
    static void readVersion(String cell, Draft properties) {
        properties.set(
                "header.abapLanguageVersion",
                switch (cell) {
                    case "", "X" -> "";
                    case "2" -> "keyUser";
                    case "5" -> "cloudDevelopment";
                    default -> cell;
                });
    }

    /** The cell for an object's ABAP language version, as programs and classes spell it. */
    public static String programVersion(Struct properties) {
        return switch (properties.text("header.abapLanguageVersion")) {
            case "keyUser" -> "2";
            case "cloudDevelopment" -> "5";
            case "nonUnicode" -> "";
            default -> "X";
        };
    }
}
